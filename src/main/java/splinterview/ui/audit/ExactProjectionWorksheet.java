package splinterview.ui.audit;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.narration.Passage;
import splinterview.interpolation.paper.ExactProjection;
import splinterview.limits.Budget;
import splinterview.logic.Formula;

/** Writes out a call of {@code proj}. */
final class ExactProjectionWorksheet {
    private static final List<String> LISTING = List.of(
            "a conjunction Q, and the variables local to A",
            "for each such x in Q:",
            "    let ℓ = the lcm of the coefficients of x",
            "    multiply, so that each coefficient is ±ℓ",
            "    write σ for ℓx, and add ℓ ∣ σ",
            "    if an equality has σ: solve it, and substitute",
            "    else: drop the inequality, and try σ over one period",
            "return Q");
    private static final int MOST_CONJUNCTS = 12;

    private final List<Worksheet.Frame> frames = new ArrayList<>();

    private ExactProjectionWorksheet() {}

    static Worksheet of(ExactProjection run, Budget budget) {
        ExactProjectionWorksheet sheet = new ExactProjectionWorksheet();
        sheet.at(0, new Passage().say("Q is what A contributes to this leaf:"), run.input());
        for (ExactProjection.Round round : run.rounds()) {
            budget.tick(round.before().size());
            sheet.at(1, new Passage().say("Eliminate {}.", round.variable()));
            sheet.homogenise(round);
            sheet.remove(round);
        }
        sheet.at(7, new Passage().say("The exact projection is:").result(run.result()));
        return new Worksheet(LISTING, List.copyOf(sheet.frames));
    }

    private void homogenise(ExactProjection.Round round) {
        if (round.sigma().equals(round.variable())) {
            at(2, new Passage().say("ℓ = 1, so Q is already homogenised, and {} serves as σ.", round.variable()));
            return;
        }
        at(2, new Passage().say("ℓ = {}.", round.lcm()));
        if (round.multiplied().equals(round.before())) {
            at(3, new Passage().say("Each coefficient of {} is ±{} already.", round.variable(), round.lcm()));
        } else {
            at(3, new Passage().say("A stride’s period is multiplied along with its term:"), round.multiplied());
        }
        at(
                4,
                new Passage().say("{} stands for {}{}:", round.sigma(), round.lcm(), round.variable()),
                round.homogenised());
    }

    private void remove(ExactProjection.Round round) {
        if (round.removal() instanceof ExactProjection.Solved solved) {
            Passage passage = new Passage()
                    .say(
                            "{} gives {} = {}. What remains, in tight form:",
                            solved.equality(),
                            round.sigma(),
                            solved.replacement().value());
            at(5, passage, round.after());
        } else if (round.removal() instanceof ExactProjection.Enumerated range) {
            Passage passage = new Passage()
                    .say(
                            "No equality has {}. The strides repeat every {}, so a single inequality is no obstacle."
                                    + " For some {} ∈ {0..{}}:",
                            round.sigma(),
                            range.period(),
                            range.index(),
                            range.period());
            at(6, passage, round.after());
        } else {
            Passage passage = new Passage()
                    .say(
                            "Only the inequality constrains {}, and some value satisfies it. What remains:",
                            round.variable());
            at(6, passage, round.after());
        }
    }

    private void at(int line, Passage passage, List<Formula> conjuncts) {
        conjuncts.stream().limit(MOST_CONJUNCTS).forEach(conjunct -> passage.show("{}", conjunct));
        if (conjuncts.isEmpty()) {
            passage.show("{}", Formula.TRUE);
        } else if (conjuncts.size() > MOST_CONJUNCTS) {
            passage.remark("And {} more.", conjuncts.size() - MOST_CONJUNCTS);
        }
        at(line, passage);
    }

    private void at(int line, Passage passage) {
        frames.add(new Worksheet.Frame(line, passage.lines()));
    }
}
