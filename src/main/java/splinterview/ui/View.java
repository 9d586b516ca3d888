package splinterview.ui;

import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Source;
import splinterview.ui.model.Shown;

/** The views that are tabs of the window, in the order of their tabs. */
enum View {
    ROUNDS("Rounds", "Shortcut+J", "How the interpolants prove the loop, round by round"),
    CUTS("Cuts", "Shortcut+K", "The parts, and the interpolants between them"),
    OUTLINE("Outline", "Shortcut+T", "The proof as a numbered list"),
    PROOF("Proof", "Shortcut+1", "The proof as an inference tree"),
    BLACKBOARD("Blackboard", "Shortcut+B", "The system of constraints at the selected step"),
    DEPENDENCIES("Dependencies", "Shortcut+2", "The whole derivation as a graph, dead ends included"),
    SPLINTERS("Splinters", "Shortcut+3", "Each split with its branches, other orders, and a sweep"),
    STRENGTH("Strength", "Shortcut+4", "Which interpolant implies which"),
    LINE_BY_LINE("Line by line", "Shortcut+5", "The paper’s proj and Algorithm 1, a line at a time"),
    STEP("This step", "Shortcut+6", "What the selected step did, and why"),
    STEER("Steer", "Shortcut+7", "Take over the search at this step"),
    AUDIT("Audit", "Shortcut+8", "Whether each condition holds, at this step and for the result"),
    NOTES("Notes", "Shortcut+9", "Your notes on the problem and its steps");

    final String title;
    final String keys;
    final String tip;

    View(String title, String keys, String tip) {
        this.title = title;
        this.keys = keys;
        this.tip = tip;
    }

    /** Whether it stands under the plot, and not in the middle of the window. */
    boolean isBeside() {
        return compareTo(STEP) >= 0;
    }

    /** Whether it needs the room of the plot and the step too. */
    boolean isWide() {
        return this == ROUNDS || this == CUTS || this == STRENGTH;
    }

    /** Whether it shows one proof, whose steps the timeline moves over. */
    boolean hasSteps() {
        return this != ROUNDS && this != CUTS;
    }

    /** Whether it gets a tab without the user asking for it. */
    boolean isCalledFor(Shown shown) {
        CutProof solution = shown.solution();
        boolean sequence = shown.solved().query().cuts() > 1;
        boolean paper = solution.settings().system() == InterpolationSystem.PAPER;
        boolean arithmetic = shown.timeline().size() > 0 && !shown.isBlank();
        return switch (this) {
            case PROOF, STEP -> true;
            case ROUNDS -> shown.source() instanceof Source.Program;
            case CUTS -> sequence;
            case OUTLINE -> shown.outline().fittingDetail() != Detail.RULES;
            case BLACKBOARD -> arithmetic && !sequence;
            case DEPENDENCIES -> false;
            case SPLINTERS -> !sequence && shown.timeline().splinters() > 0;
            case STRENGTH -> solution.answer() instanceof Answer.Interpolant;
            case LINE_BY_LINE -> paper && arithmetic;
            case STEER -> !solution.settings().steering().moves().isEmpty();
            case AUDIT -> paper;
            case NOTES ->
                shown.solved().exploration().cuts().values().stream()
                        .anyMatch(work -> !work.notes().isEmpty());
        };
    }

    /** The view that a problem opens in. */
    static View first(Shown shown) {
        if (ROUNDS.isCalledFor(shown)) {
            return ROUNDS;
        }
        if (CUTS.isCalledFor(shown) && !(shown.solution().answer() instanceof Answer.Satisfiable)) {
            return CUTS;
        }
        return ofProof(shown);
    }

    /** The tree for a small proof, and the outline for a long one. */
    static View ofProof(Shown shown) {
        return shown.outline().fittingDetail() == Detail.OUTLINE ? OUTLINE : PROOF;
    }
}
