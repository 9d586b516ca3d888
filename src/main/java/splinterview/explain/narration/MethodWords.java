package splinterview.explain.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.engine.Answer;
import splinterview.engine.Assumption;
import splinterview.engine.CutPair;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationMethod;
import splinterview.engine.InterpolationMethod.Source;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.SearchStrategy;
import splinterview.engine.VerdictFields;
import splinterview.engine.guide.GuidedQuery;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Says how the answer at a cut was found, and what the proof on show has to do with it. */
public final class MethodWords {
    private static final int MOST_LISTED = 6;

    private final CutProof proof;
    private final CutPair pair;
    private final InterpolationMethod method;
    private final Passage what = new Passage();

    private MethodWords(SolutionSteps steps) {
        this.proof = steps.solution();
        this.pair = steps.sources().pair();
        this.method = proof.method();
    }

    /** The source and the system in a few words, such as "guarded" or "from bounds". */
    public static String name(InterpolationMethod method) {
        return switch (method.source()) {
            case PROOF, ELIMINATION -> VerdictFields.word(method.system());
            case PREFIX_SUMS -> "from prefix sums";
            case BOUNDS -> "from bounds";
            case GUIDE -> "from the guide";
        };
    }

    /** The source, the system and the search in one line. Empty if no search came to an end. */
    public static String line(CutProof proof) {
        if (proof.run().outcome() instanceof Outcome.Stopped) {
            return "";
        }
        boolean formula = proof.answer() instanceof Answer.Interpolant || proof.answer() instanceof Answer.Unsound;
        return (formula ? source(proof) + " " : "") + search(proof);
    }

    private static String source(CutProof proof) {
        InterpolationMethod method = proof.method();
        String system = "the " + VerdictFields.word(method.system()) + " system";
        return switch (method.source()) {
            case PROOF ->
                "Read off the proof by " + system
                        + (proof.settings().system() == InterpolationSystem.SIMPLEST ? ", as the simplest." : ".");
            case PREFIX_SUMS -> "From prefix sums; the proof confirms them, and " + system + " reads it.";
            case BOUNDS -> "From bounds; the proof confirms them, and " + system + " reads it.";
            case GUIDE -> "From the guide, and not from the proof.";
            case ELIMINATION -> "By elimination, for " + system + ", and not from the proof.";
        };
    }

    private static String search(CutProof proof) {
        String strategy = VerdictFields.word(proof.method().strategy());
        if (proof.run().steps().isEmpty()) {
            return "Search: DPLL(T), with " + strategy + " for the arithmetic.";
        }
        boolean changed = proof.settings().strategy() == SearchStrategy.AUTO
                && proof.method().strategy() == SearchStrategy.FAST;
        return "Search: " + strategy + (changed ? ", as auto keeps omega for short proofs." : ".");
    }

    /** The step after the proof's last, which leads from there to the answer. Empty if the proof itself ends in it. */
    public static Optional<Explanation> lastStep(SolutionSteps steps) {
        return new MethodWords(steps).lastStep();
    }

    /** The same, for a step of an outline if that is where the proof ends. */
    public static Optional<Explanation> after(Outline outline, OutlineStep step) {
        return outline.lemma() == Place.MAIN && step.has(outline.size() - 1)
                ? lastStep(outline.solution())
                : Optional.empty();
    }

    private Optional<Explanation> lastStep() {
        if (proof.answer() instanceof Answer.Unknown refusal
                && proof.result().unrestored() instanceof Answer.Satisfiable) {
            what.say("The query has a solution as the guide transforms it, but the query itself has none.")
                    .say("So {}.", refusal.reason());
            return Optional.of(new Explanation(MathText.of("Guide: no interpolant"), what.lines(), List.of()));
        }
        if (!(proof.answer() instanceof Answer.Interpolant answer)) {
            return Optional.empty();
        }
        switch (method.source()) {
            case PROOF -> {}
            case PREFIX_SUMS ->
                candidate(
                        "One refutation of the whole query adds up multiples of its constraints. The sums of those below each cut give its candidate.");
            case BOUNDS ->
                candidate(
                        "Abstract interpretation carries bounds on the shared variables from cut to cut, and keeps those that the last part contradicts. They are the candidates.");
            case GUIDE -> guide();
            case ELIMINATION -> elimination();
        }
        boolean restored = restoration();
        if (proof.settings().strides() && method.source() != Source.GUIDE) {
            what.say("The setting strides asks for no ceilings, so any that occur are written out with strides.");
        }
        String title = switch (method.source()) {
            case PROOF -> restored ? "Guide: put its terms back" : "Strides: write out the ceilings";
            case PREFIX_SUMS -> "Prefix sums: the candidate";
            case BOUNDS -> "Bounds: the candidate";
            case GUIDE -> "Guide: the formula that it found";
            case ELIMINATION -> "Elimination: project one side";
        };
        Printer printer = method.system() == InterpolationSystem.PAPER ? Printer.WRITTEN : Printer.READABLE;
        Passage result = new Passage()
                .say("The answer is")
                .result(printer.capped(Phrase.LONGEST).text(answer.formula()));
        return what.lines().isEmpty()
                ? Optional.empty()
                : Optional.of(new Explanation(MathText.of(title), what.lines(), result.lines()));
    }

    private Optional<Formula> candidate() {
        return pair.assumptions().stream()
                .filter(assumption -> assumption.kind() == Assumption.Kind.NEGATED_CANDIDATE)
                .map(negation -> Formula.not(negation.formula()))
                .findFirst();
    }

    private void candidate(String way) {
        String system = VerdictFields.word(method.system());
        what.say(way);
        candidate()
                .ifPresentOrElse(
                        candidate -> what.say(
                                "The proof only confirms this cut’s: its B is the negation of {}. So the interpolant that the {} system reads off it implies the candidate.",
                                Phrase.readable(candidate),
                                system),
                        () -> what.say(
                                "The proof only confirms that they exclude the last part, which is its B. The {} system reads this cut’s interpolant off it.",
                                system));
    }

    private void guide() {
        List<Formula> facts = proof.result().guideFacts();
        what.say("The guide found this cut’s formula before the proof ran.");
        if (!facts.isEmpty()) {
            what.say("These conjuncts come from facts that every turn of the loop keeps:");
            facts.stream().limit(MOST_LISTED).forEach(fact -> what.show("{}", Phrase.readable(fact)));
        }
        if (facts.size() > MOST_LISTED) {
            what.say("and {} more.", facts.size() - MOST_LISTED);
        }
        if (candidate().isEmpty()) {
            what.say(
                    "The proof is the one that the saved file refers to. It refutes the last part, and does not confirm the formula.");
        } else {
            what.say("The proof only confirms that A implies the formula: its B is the formula’s negation.");
            if (pair.cut() == pair.guided().query().cuts() - 1) {
                what.remark("That the formula contradicts the last part is left to the check of the answer.");
            }
        }
    }

    private void elimination() {
        what.say("The proof only confirms that A and B are inconsistent.");
        if (method.system() == InterpolationSystem.SIMPLEST) {
            what.say(
                    "Eliminating one side’s local variables from what the proof uses gives a shorter formula than the systems that read the proof.");
            return;
        }
        boolean strongest = method.system() == InterpolationSystem.STRONGEST;
        boolean fork = pair.guided().original().hasFork();
        List<Variable> local = pair.problem().locality().local(strongest ? Side.A : Side.B);
        what.say(
                        "The {} interpolant{} is {} with its local variables eliminated:",
                        strongest ? "strongest" : "weakest",
                        pair.guided().isTransformed() || (fork && !strongest) ? " of the pair that was proved" : "",
                        strongest ? "A" : "the negation of B")
                .show(
                        "{}{}{}",
                        strongest ? "" : "¬",
                        local.isEmpty() ? MathText.EMPTY : Phrase.of("∃ {}. ", Phrase.list(local, ", ", MOST_LISTED)),
                        strongest ? "A" : "B");
    }

    /** Whether the interpolant of the proved pair has a variable that the guide made. */
    private boolean restoration() {
        Formula own = ((Answer.Interpolant) proof.result().unrestored()).formula();
        List<MathText> meanings = meanings(own, pair.guided());
        if (!meanings.isEmpty()) {
            what.say("In the variables that the guide made, the interpolant is {}.", Phrase.readable(own));
            meanings.forEach(meaning -> what.say("{}", meaning));
        }
        return !meanings.isEmpty();
    }

    /** A sentence for each variable of the formula that a guide made: a name for a term, or a copy of a hidden variable. */
    static List<MathText> meanings(Formula formula, GuidedQuery guided) {
        if (!guided.hidesVariables()) {
            return List.of();
        }
        List<MathText> sentences = new ArrayList<>();
        for (Variable variable : Variables.of(formula)) {
            guided.meaning(variable)
                    .ifPresent(meaning -> sentences.add(Phrase.of(
                            guided.isCopy(variable) ? "{} is a private copy of {}." : "{} stands for {}.",
                            variable,
                            meaning)));
        }
        return sentences.subList(0, Math.min(sentences.size(), MOST_LISTED));
    }
}
