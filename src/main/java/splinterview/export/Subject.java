package splinterview.export;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Solution;
import splinterview.exploration.Exploration;
import splinterview.exploration.Landmarks;
import splinterview.exploration.Notebook;
import splinterview.exploration.Place;
import splinterview.exploration.Timeline;
import splinterview.figure.graph.Derivation;
import splinterview.figure.plot.Pictures;
import splinterview.figure.proof.ProofTree;
import splinterview.geometry.Scene;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** What every format draws on: the solved problem, its steps, and the user's words. */
final class Subject {
    /** Longer than this, a formula is of no use to a reader. The data formats have it whole. */
    private static final Printer ANSWERS = Printer.READABLE.capped(2_000);

    private final Exploration exploration;
    private final Solution solution;
    private final Timeline timeline;
    private final SortedMap<Integer, String> notes = new TreeMap<>();
    private final OptionalInt step;
    private final Budget budget;

    /** The step, if one is asked for, is counted from 1. */
    Subject(Exploration exploration, Solution solution, OptionalInt number, Budget budget) {
        this.exploration = exploration;
        this.solution = solution;
        this.timeline = Timeline.of(solution);
        Notebook notebook = new Notebook(exploration.notes(), new Landmarks(timeline));
        notebook.entries().stream()
                .flatMap(entry -> entry.place().stream())
                .filter(place -> place.lemma() == Place.MAIN)
                .forEach(place -> notes.put(place.step(), notebook.textAt(place)));
        this.budget = budget;
        if (number.isPresent() && (number.getAsInt() < 1 || number.getAsInt() > size())) {
            throw new Unexportable("there is no step " + number.getAsInt()
                    + (size() == 0 ? "; this run has no steps" : "; the steps are 1 to " + size()));
        }
        this.step = number.isPresent() ? OptionalInt.of(number.getAsInt() - 1) : number;
    }

    Solution solution() {
        return solution;
    }

    Timeline timeline() {
        return timeline;
    }

    Locality locality() {
        return solution.run().locality();
    }

    Budget budget() {
        return budget;
    }

    int size() {
        return timeline.size();
    }

    /** The step that was asked for, from 0. */
    OptionalInt step() {
        return step;
    }

    String title() {
        return exploration.title();
    }

    String note() {
        return exploration.note();
    }

    /** The user's notes, by step. */
    SortedMap<Integer, String> notes() {
        return notes;
    }

    String noteAt(int index) {
        return notes.getOrDefault(index, "");
    }

    /** The user's folds, by step. */
    Map<Integer, Boolean> folds() {
        Map<Integer, Boolean> folds = new HashMap<>();
        exploration.folds().forEach((place, folded) -> {
            if (place.lemma() == Place.MAIN) {
                folds.put(place.step(), folded);
            }
        });
        return folds;
    }

    /** Refuses a format that shows nothing but steps, if there are none. */
    Subject withSteps() {
        if (size() == 0) {
            throw new Unexportable("there is no proof to draw (" + answer()
                    + "); export the geometry, or a .html, .json or .smt2 file");
        }
        return this;
    }

    Derivation derivation(int longest) {
        return Derivation.of(timeline, longest, budget);
    }

    ProofTree tree() {
        return ProofTree.of(timeline, false);
    }

    List<Scene> scenes(int index) {
        return Pictures.of(solution, timeline, index, budget);
    }

    MathText side(Side side) {
        return ANSWERS.text(solution.run().problem().formula(side), budget);
    }

    /** The words in front of {@link #result}. */
    String verdict() {
        Answer answer = solution.answer();
        if (answer instanceof Answer.Interpolant) {
            return "Interpolant (" + system() + "):";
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
        Answer answer = solution.answer();
        if (answer instanceof Answer.Interpolant interpolant) {
            Printer printer =
                    solution.settings().system() == InterpolationSystem.PAPER ? Printer.WRITTEN.capped(2_000) : ANSWERS;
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

    String system() {
        return solution.settings().system().name().toLowerCase(Locale.ROOT);
    }
}
