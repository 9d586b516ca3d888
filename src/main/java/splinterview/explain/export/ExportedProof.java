package splinterview.explain.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Notebook;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.StepMeanings;
import splinterview.explain.figure.graph.Derivation;
import splinterview.explain.figure.plot.Pictures;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.figure.proof.ProofTree;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.MethodWords;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/**
 * The input of every format: the solved problem, its steps at a level of detail, and the user's notes.
 *
 * @param step the one that was asked for, from 0
 * @param outlines by lemma; each is built when first needed, as that can take long
 */
record ExportedProof(
        Exploration exploration,
        SolutionSteps steps,
        Notebook notebook,
        int lemma,
        OptionalInt step,
        Detail detail,
        Map<Integer, Outline> outlines,
        Budget budget) {
    /** Documents and pictures cut a formula at this length. The data formats have it whole. */
    private static final Printer ANSWERS = Printer.READABLE.capped(2_000);

    /** The work for one step's interpolant. Past it the step gets a notice, rather than hold up the rest. */
    private static final long INTERPOLANT_TICKS = 500_000;

    /** The lemma and the step are as the user gave them: counted from 1, and not yet checked. */
    static ExportedProof of(
            Exploration exploration,
            SolutionSteps steps,
            OptionalInt lemma,
            OptionalInt step,
            Detail detail,
            Budget budget) {
        if (lemma.isPresent() && !steps.isLemma(lemma.getAsInt() - 1)) {
            throw new Unexportable("step " + lemma.getAsInt() + " is not a lemma of a resolution proof");
        }
        int scope = lemma.isPresent() ? lemma.getAsInt() - 1 : Place.MAIN;
        int size = steps.size(scope);
        if (step.isPresent() && (step.getAsInt() < 1 || step.getAsInt() > size)) {
            throw new Unexportable("there is no step " + step.getAsInt()
                    + (size == 0 ? "; this run has no steps" : "; the steps are 1 to " + size));
        }
        Notebook notebook = new Notebook(exploration.notes(), new StepMeanings(steps));
        OptionalInt index = step.stream().map(number -> number - 1).findFirst();
        return new ExportedProof(exploration, steps, notebook, scope, index, detail, new HashMap<>(), budget);
    }

    /** The arithmetic proof behind a step, if that is a lemma. */
    Optional<ExportedProof> lemmaAt(int index) {
        return lemma == Place.MAIN && steps.isLemma(index)
                ? Optional.of(new ExportedProof(
                        exploration, steps, notebook, index, OptionalInt.empty(), detail, outlines, budget))
                : Optional.empty();
    }

    CutProof solution() {
        return steps.solution();
    }

    Place place(int index) {
        return new Place(lemma, index);
    }

    Outline outline() {
        return outlines.computeIfAbsent(lemma, scope -> Outline.of(steps, scope));
    }

    Locality locality() {
        return steps.timeline(lemma).locality();
    }

    int size() {
        return steps.size(lemma);
    }

    String title() {
        return exploration.title();
    }

    String note() {
        return exploration.note();
    }

    /** The user's notes, by step. */
    SortedMap<Integer, String> notes() {
        SortedMap<Integer, String> notes = new TreeMap<>();
        notebook.entries().stream()
                .flatMap(entry -> entry.place().stream())
                .filter(place -> place.lemma() == lemma)
                .forEach(place -> notes.put(place.step(), notebook.textAt(place)));
        return notes;
    }

    String noteAt(int index) {
        return notebook.textAt(place(index));
    }

    /** The user's folds, by step. */
    Map<Integer, Boolean> folds() {
        Map<Integer, Boolean> folds = new HashMap<>();
        exploration.folds().forEach((place, folded) -> {
            if (place.lemma() == lemma) {
                folds.put(place.step(), folded);
            }
        });
        return folds;
    }

    /** Refuses a format that shows nothing but steps, if there are none. */
    ExportedProof withSteps() {
        if (size() == 0) {
            throw new Unexportable("there is no proof to draw (" + answer()
                    + "); export the geometry, or a .html, .json or .smt2 file");
        }
        return this;
    }

    /** Those that the level of detail has, with formulas cut off at so many characters. */
    List<Derivation.Inference> inferences(int longest) {
        List<Derivation.Inference> rules = Derivation.of(steps, lemma, longest, budget);
        return detail == Detail.RULES ? rules : InferenceGraph.of(outline(), detail, rules, budget);
    }

    /** A step's partial interpolant; empty if it has none, and a notice if it would take too long to work out. */
    Optional<MathText> partial(int index, int longest) {
        return budget.attempt(INTERPOLANT_TICKS, part -> partial(place(index), longest, part))
                .orElse(Optional.of(MathText.of("too long to work out")));
    }

    private Optional<MathText> partial(Place place, int longest, Budget part) {
        return steps.fact(place)
                .flatMap(fact -> Words.partial(steps.timeline(lemma), fact))
                .map(text -> text.capped(longest))
                .or(() -> Words.interpolant(steps, place, longest, raw -> Simplifier.simplify(raw, part), part));
    }

    ProofTree tree(boolean neededOnly) {
        return detail == Detail.RULES
                ? ProofTree.of(steps, lemma, neededOnly)
                : ProofTree.of(outline(), detail, neededOnly);
    }

    List<Plot> plots(int index) {
        Locality locality = Pictures.locality(steps, place(index));
        return Pictures.of(steps, place(index), budget).stream()
                .map(scene -> Plot.of(scene, locality))
                .toList();
    }

    MathText side(Side side) {
        return ANSWERS.text(steps.truePair().formula(side), budget);
    }

    /** The definition of each auxiliary variable of the clause form. */
    Map<Variable, Formula> meanings() {
        return solution().run().outcome() instanceof Outcome.Resolved resolved
                ? resolved.proof().clauses().meanings()
                : Map.of();
    }

    /** The same as lines to read, for those that the proof's clauses have. */
    List<MathText> auxiliaries() {
        Set<Variable> used = new HashSet<>();
        steps.clauses().forEach(clause -> used.addAll(Variables.of(clause.formula())));
        return meanings().entrySet().stream()
                .filter(entry -> used.contains(entry.getKey()))
                .map(entry -> ANSWERS.text(entry.getKey())
                        .plus(" : ")
                        .plus(Printer.READABLE.capped(200).text(entry.getValue(), budget)))
                .toList();
    }

    /** The words in front of {@link #result}. */
    String verdict() {
        Answer answer = solution().answer();
        if (answer instanceof Answer.Interpolant) {
            return "Interpolant (" + MethodWords.name(solution().method()) + "):";
        }
        if (answer instanceof Answer.Unknown unknown) {
            return "Unknown: " + unknown.reason();
        }
        return answer instanceof Answer.Unsound unsound
                ? "Not an interpolant (" + unsound.message() + "):"
                : "A and B are consistent:";
    }

    /** The interpolant, the unsound candidate or the model; empty if the answer is unknown. */
    MathText result() {
        Answer answer = solution().answer();
        if (answer instanceof Answer.Interpolant interpolant) {
            Printer printer =
                    solution().method().system() == InterpolationSystem.PAPER ? Printer.WRITTEN.capped(2_000) : ANSWERS;
            return printer.text(interpolant.formula(), budget);
        }
        if (answer instanceof Answer.Unsound unsound) {
            return ANSWERS.text(unsound.candidate(), budget);
        }
        return answer instanceof Answer.Satisfiable satisfiable ? ANSWERS.text(satisfiable.model()) : MathText.EMPTY;
    }

    MathText answer() {
        MathText result = result();
        return MathText.of(verdict() + (result.length() == 0 ? "" : " ")).plus(result);
    }

    /** The step from the end of the main proof to the answer, if there is one. Its number is one more than the size. */
    Optional<Explanation> lastStep() {
        return lemma == Place.MAIN ? MethodWords.lastStep(steps) : Optional.empty();
    }
}
