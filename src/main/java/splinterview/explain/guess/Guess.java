package splinterview.explain.guess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.narration.Summary;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Partial;
import splinterview.interpolation.audit.Audit;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Finding;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.Status;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;
import splinterview.solver.Satisfiability;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;

/** A student's guess at a step's partial interpolant, judged by what it means and not by how it is written. */
public record Guess(Grade grade, MathText reply) {
    private static final int MOST_CLUES = 4;

    /** How good a guess is. */
    public enum Grade {
        /** Equivalent to what the rules give. */
        RIGHT,
        /** Not what the rules give, but it meets the definition. */
        ALSO_VALID,
        WRONG,
        UNREADABLE
    }

    /** Whether the step has a partial interpolant to guess. */
    static boolean isPossible(SolutionSteps steps, Place place) {
        return steps.has(place)
                && steps.isAnnotated(place.lemma())
                && (steps.clause(place).isPresent()
                        || steps.timeline(place.lemma()).hasResult(place.step()));
    }

    /** The rule whose partial interpolant is to be guessed at a step: that of its first result, if it has one. */
    public static Optional<Place> asked(Outline outline, OutlineStep step) {
        List<Integer> rules = step.size() == 1
                ? List.of(step.anchor())
                : Summary.of(outline, step).results().stream()
                        .map(Summary.Result::rule)
                        .toList();
        return rules.stream()
                .findFirst()
                .map(rule -> new Place(outline.lemma(), rule))
                .filter(place -> isPossible(outline.solution(), place));
    }

    /** What a student has to go on: the step's premises, each with its partial interpolant in brackets. */
    public static List<MathText> clues(Outline outline, OutlineStep step, Budget budget) {
        List<Integer> premises = step.kind() == OutlineStep.Kind.SPLIT
                ? outline.timeline().premises(asked(outline, step).orElseThrow().step())
                : outline.inputs(step);
        return premises.stream()
                .limit(MOST_CLUES)
                .map(rule -> clue(outline, rule, budget))
                .toList();
    }

    private static MathText clue(Outline outline, int rule, Budget budget) {
        Place premise = new Place(outline.lemma(), rule);
        Formula conclusion = outline.solution().conclusion(premise).orElseThrow();
        MathText partial = Words.partial(outline, rule, budget)
                .orElseGet(() -> Phrase.of("{}", expected(outline.solution(), premise, budget)));
        return Phrase.of("{}  [{}]", conclusion, partial);
    }

    /** Judges a guess at a rule that is {@link #asked} for. It throws if the budget runs out. */
    public static Guess check(SolutionSteps steps, Place place, String text, Budget budget) {
        Formula expected = expected(steps, place, budget);
        Formula guess;
        try {
            guess = named(Itp.formula(text, steps.truePair()), expected, budget);
        } catch (SyntaxError error) {
            return new Guess(Grade.UNREADABLE, Phrase.of("{}; {}.", error.problem(), error.mend()));
        }
        Optional<Model> apart = Satisfiability.model(Formula.not(Formula.iff(guess, expected)), budget);
        if (apart.isEmpty()) {
            return new Guess(Grade.RIGHT, Phrase.of("Right: that is what the rules give."));
        }
        Optional<Report> report = audit(steps, place, guess, budget);
        if (report.filter(found -> found.status() == Status.HOLDS).isPresent()) {
            return new Guess(
                    Grade.ALSO_VALID,
                    Phrase.of(
                            "That meets Definition {} too, although the rules give another.",
                            report.get().definition()));
        }
        MathText reply = report.filter(found -> found.status() == Status.FAILS)
                .flatMap(Report::trouble)
                .map(Guess::refutation)
                .orElseGet(() -> difference(guess, apart.get()));
        return new Guess(Grade.WRONG, reply);
    }

    private static MathText refutation(Finding failed) {
        return Phrase.of("No: “{}” fails, as {}.", failed.claim(), failed.explanation());
    }

    private static MathText difference(Formula guess, Model point) {
        boolean weaker = point.satisfies(guess);
        return Phrase.of(
                "No. {} the guess {}, and what the rules give {}.",
                point.values().isEmpty() ? "Everywhere" : Phrase.of("At {}", point),
                weaker ? "holds" : "fails",
                weaker ? "does not" : "holds");
    }

    private static Formula expected(SolutionSteps steps, Place place, Budget budget) {
        Fact fact = steps.fact(place).orElse(null);
        if (fact == null) {
            return steps.interpolant(place, budget).orElseThrow();
        }
        Annotation annotation = steps.timeline(place.lemma()).annotation().orElseThrow();
        return annotation
                .partial(fact)
                .<Formula>map(Partial::ofA)
                .orElseGet(() -> Formula.and(((PaperAnnotation) annotation).equalities(fact)));
    }

    /** A typed σ₁ or j₁ reads as a new variable, but means the prover's. */
    private static Formula named(Formula guess, Formula expected, Budget budget) {
        Map<Variable, Term> meant = new HashMap<>();
        for (Variable typed : Variables.of(guess)) {
            Variables.of(expected).stream()
                    .filter(own -> !Variables.of(expected).contains(typed)
                            && Printer.name(own).equals(Printer.name(typed)))
                    .forEach(own -> meant.put(typed, Term.of(own)));
        }
        return meant.isEmpty() ? guess : new Substitution(meant, budget).apply(guess);
    }

    /** The definition that the step's partial interpolant meets, tried on the guess; empty if it does not apply. */
    private static Optional<Report> audit(SolutionSteps steps, Place place, Formula guess, Budget budget) {
        if (steps.clause(place).isPresent()) {
            return place.step() == steps.clauses().size() - 1
                    ? Optional.of(Craig.check(steps.truePair(), guess, budget))
                    : Optional.empty();
        }
        Timeline timeline = steps.timeline(place.lemma());
        Annotation annotation = timeline.annotation().orElseThrow();
        Audit audit = new Audit(
                steps.conjunction(place.lemma()).orElseThrow(), timeline::side, new GuessAnnotation(annotation, guess));
        Optional<Fact> fact = timeline.fact(place.step());
        if (fact.isEmpty()) {
            return Optional.of(audit.check(timeline.node(place.step()).orElseThrow(), budget));
        }
        boolean sameShape = guess instanceof Constraint constraint
                && constraint.isEquality() == fact.get().isEquality()
                && annotation.partial(fact.get()).isPresent();
        return sameShape ? audit.check(fact.get(), budget) : Optional.empty();
    }
}
