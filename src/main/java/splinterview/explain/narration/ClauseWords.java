package splinterview.explain.narration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import splinterview.engine.Outcome;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.HypothesisSources;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Resolution;
import splinterview.syntax.MathText;

/** The steps of a resolution proof. */
final class ClauseWords {
    private static final int MOST_LISTED = 5;

    private final Resolution proof;
    private final HypothesisSources sources;
    private final Clause clause;

    ClauseWords(SolutionSteps steps, Clause clause) {
        this.proof = ((Outcome.Resolved) steps.solution().run().outcome()).proof();
        this.sources = steps.sources();
        this.clause = clause;
    }

    static MathText title(Clause clause) {
        if (clause instanceof Clause.Input input) {
            return Phrase.of("Hyp: a clause of {}", input.side());
        }
        return clause instanceof Clause.Resolvent resolvent
                ? Phrase.of("Res: resolve {} clauses", resolvent.steps().size() + 1)
                : Phrase.of("Lemma: a fact of arithmetic");
    }

    Passage what() {
        Passage out = new Passage();
        if (clause instanceof Clause.Input input) {
            out.say("{}, in clause form, gives:", Phrase.place(input.side(), sources.origin(input)));
        } else if (clause instanceof Clause.Lemma) {
            out.say("No integers satisfy all of these together:")
                    .show(
                            "{}",
                            Phrase.readable(Formula.and(clause.literals().stream()
                                    .map(literal -> literal.negate().formula())
                                    .toList())))
                    .say("So at least one of them fails:");
        } else if (clause instanceof Clause.Resolvent resolvent) {
            chain(resolvent, out);
        }
        out.result(Phrase.readable(clause.formula()));
        if (clause.equals(proof.root())) {
            out.say("The clause is empty, so A and B are inconsistent.");
        }
        if (clause instanceof Clause.Lemma) {
            out.remark("The lemma has an arithmetic proof of its own, which can be stepped like any other.");
        }
        meanings(out);
        if (clause instanceof Clause.Input) {
            MethodWords.meanings(clause.formula(), sources.pair().guided())
                    .forEach(meaning -> out.remark("{}", meaning));
        }
        return out;
    }

    private static void chain(Clause.Resolvent resolvent, Passage out) {
        out.say("When one clause has a literal and another its opposite, what remains of the two must hold. Start from")
                .show("{}", Phrase.readable(resolvent.first().formula()));
        List<Clause.Step> steps = resolvent.steps();
        steps.stream()
                .limit(MOST_LISTED)
                .forEach(step -> out.say(
                                "Resolve on {} with",
                                Phrase.readable(step.pivot().formula()))
                        .show("{}", Phrase.readable(step.premise().formula())));
        out.say(
                steps.size() > MOST_LISTED ? "After {}, that leaves:" : "That leaves:{}",
                steps.size() > MOST_LISTED ? Phrase.count(steps.size() - MOST_LISTED, "more resolution") : "");
    }

    private void meanings(Passage out) {
        Map<Variable, Formula> meanings = proof.clauses().meanings();
        TreeSet<Variable> used = new TreeSet<>();
        clause.literals().forEach(literal -> used.addAll(Variables.of(literal.atom())));
        used.stream()
                .filter(meanings::containsKey)
                .limit(MOST_LISTED)
                .forEach(name -> out.remark(
                        name.kind() == Variable.Kind.AUXILIARY ? "{} is defined by {}." : "{} stands for {}.",
                        name,
                        Phrase.readable(meanings.getOrDefault(name, Formula.TRUE))));
    }

    Passage interpolation(ResolutionAnnotation annotation, Budget budget) {
        Passage out = new Passage();
        if (clause instanceof Clause.Input input) {
            out.say(
                    input.side() == Side.A
                            ? "A clause of A contributes those of its literals that the labelling gives to B alone."
                            : "A clause of B contributes the opposites of those of its literals that the labelling gives"
                                    + " to A alone.");
        } else if (clause instanceof Clause.Resolvent resolvent) {
            pivots(resolvent, annotation, out);
        } else {
            out.say("The lemma’s own proof separates A’s literals from B’s.");
        }
        out.say(clause.equals(proof.root()) ? "The interpolant is" : "The partial interpolant is")
                .derived(annotation.interpolant(clause, budget), budget);
        return out;
    }

    private static void pivots(Clause.Resolvent resolvent, ResolutionAnnotation annotation, Passage out) {
        for (Optional<Side> label : List.of(Optional.of(Side.A), Optional.of(Side.B), Optional.<Side>empty())) {
            long count = resolvent.steps().stream()
                    .filter(step -> annotation.label(step.pivot()).equals(label))
                    .count();
            if (count > 0) {
                out.say(
                        "{} {} to {}, so the partial interpolants are joined by {} there.",
                        Phrase.count(count, "pivot"),
                        count == 1 ? "belongs" : "belong",
                        label.map(Side::name).orElse("both sides"),
                        label.map(InterpolantWords::connective).orElse("a case distinction on the pivot"));
            }
        }
    }
}
