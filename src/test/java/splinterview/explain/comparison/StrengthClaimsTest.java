package splinterview.explain.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.syntax.MathText;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

/** Z3 decides what a comparison says: what is an interpolant, the strongest, the weakest, stronger or equivalent. */
class StrengthClaimsTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final List<Guide> GUIDES =
            List.of(Guide.NONE, Guide.NONE.withAuto(true), Guide.NONE.withOnly(List.of("y - 2x", "y")));

    private int adopted;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loop-stride",
                "loop-guide",
                "loop-strength",
                "drifting-trace",
                "strength",
                "even-odd",
                "min-or-max"
            })
    void onTheSamples(String name) {
        Exploration sample = Samples.named(name).withMostRounds(3);
        for (int cut = 0; cut < 2; cut++) {
            judge(SolvedExploration.of(sample.at(sample.source().address().withCut(cut)), BUDGET));
        }
    }

    @Test
    void onRandomSequencesAndTrees() {
        for (int seed = 0; seed < 12; seed++) {
            Query query = new splinterview.engine.RandomQueries(seed, seed % 4 == 0).query(3, seed % 2 == 1);
            Exploration exploration = Exploration.of(script(query))
                    .withGuide(GUIDES.get(seed % GUIDES.size()))
                    .withSettings(SolverSettings.DEFAULT.withSystem(
                            seed % 5 == 0 ? InterpolationSystem.WEAKEST : InterpolationSystem.GUARDED))
                    .at(CutAddress.FIRST.withCut(seed / 3 % 3));
            SolvedExploration solved = SolvedExploration.of(exploration, BUDGET);
            if (solved.result().isComplete()) {
                judge(solved);
            }
        }
        assertThat(adopted).isGreaterThan(30);
    }

    private static Source script(Query query) {
        StringBuilder text = new StringBuilder();
        query.variables().forEach(variable -> text.append("(declare-const " + variable.name() + " Int)\n"));
        List<String> subtrees = new ArrayList<>();
        for (Query.Part part : query.parts()) {
            text.append("(assert (! " + SmtPrinter.term(part.assertions().get(0).formula(), BUDGET) + " :named "
                    + part.name() + "))\n");
            StringBuilder subtree = new StringBuilder();
            part.children()
                    .forEach(child -> subtree.append(
                            subtree.isEmpty() ? subtrees.get(child) + " " : "(" + subtrees.get(child) + ") "));
            subtrees.add(subtree + part.name());
        }
        return Source.Script.of(text + "(get-interpolants " + subtrees.get(query.cuts()) + ")");
    }

    private void judge(SolvedExploration solved) {
        Comparison comparison = Comparison.of(solved, BUDGET);
        Problem pair = solved.truePair();
        Formula strongest = comparison.entry("strongest").orElseThrow().formula();
        Formula weakest = comparison.entry("weakest").orElseThrow().formula();
        assertThat(Z3.isProjection(
                        strongest, pair.formula(Side.A), pair.locality().shared()))
                .as("%s", strongest)
                .isTrue();
        assertThat(Z3.isProjection(
                        Formula.not(weakest),
                        pair.formula(Side.B),
                        pair.locality().shared()))
                .as("%s", weakest)
                .isTrue();
        assertThat(comparison.isUnique()).isEqualTo(Z3.equivalent(strongest, weakest));
        assertThat(Z3.equivalent(
                        comparison
                                .entry(Variant.nameOfAnswer(solved))
                                .orElseThrow()
                                .formula(),
                        solved.solution().result().interpolant()))
                .isTrue();
        for (Diagram.Arrow arrow : comparison.diagram().arrows()) {
            Formula stronger = arrow.stronger().shortest().formula();
            Formula weaker = arrow.weaker().shortest().formula();
            assertThat(Z3.implies(stronger, weaker) && !Z3.implies(weaker, stronger))
                    .isTrue();
        }
        for (Entry entry : comparison.entries()) {
            assertThat(Z3.interpolates(pair, entry.formula())).as(entry.name()).isTrue();
            assertThat(Z3.equivalent(
                            entry.formula(), comparison.group(entry).shortest().formula()))
                    .isTrue();
            assertThat(Z3.equivalent(Itp.formula(text(entry).toString(), pair), entry.formula()))
                    .isTrue();
            comparison
                    .giving(entry, solved.exploration())
                    .filter(any -> !entry.isOrder())
                    .ifPresent(other -> {
                        SolvedExploration then = SolvedExploration.of(other, BUDGET);
                        // Under other settings, a loop may close before it reaches this round.
                        if (then.round() == solved.round()) {
                            adopted++;
                            assertThat(Z3.equivalent(then.solution().result().interpolant(), entry.formula()))
                                    .as("%s of %s", entry.name(), solved.exploration())
                                    .isTrue();
                        }
                    });
        }
    }

    @Test
    void aGuideDoesNotHideTheStrongest() {
        Exploration loop = Samples.named("loop-stride");
        Comparison comparison = Comparison.of(SolvedExploration.of(loop, BUDGET), BUDGET);

        assertThat(text(comparison.entry("guide").orElseThrow())).hasToString("3 ∣ x₀ + y₀");
        assertThat(text(comparison.entry("strongest").orElseThrow())).hasToString("x₀ = 0 ∧ y₀ = 0");
        assertThat(comparison.isUnique()).isFalse();
    }

    /** Only the first and the last part have v, and no interpolant in the middle mentions it. */
    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void theEliminationsOfASequenceKeepEverySharedVariable(int cuts) {
        List<Formula> parts = new ArrayList<>(List.of(Itp.formula("x0 = v and y0 = 0")));
        for (int i = 1; i < cuts; i++) {
            parts.add(Itp.formula(
                    (i == 1 ? "x1 >= x0 or x1 < x0" : "x" + i + " = x" + (i - 1)) + "\ny" + i + " = y" + (i - 1)));
        }
        parts.add(Itp.formula("y" + (cuts - 1) + " = 1 and x" + (cuts - 1) + " = v"));
        Query query = Query.sequence(parts);

        for (Side side : Side.values()) {
            InterpolationSystem system = side == Side.A ? InterpolationSystem.STRONGEST : InterpolationSystem.WEAKEST;
            List<Formula> found = Solving.query(
                            query, SolverSettings.DEFAULT.withSystem(system), Guide.NONE.withAuto(true), BUDGET)
                    .interpolants();
            for (int cut = 0; cut < cuts; cut++) {
                Problem pair = query.pair(cut);
                Formula shadow = side == Side.A ? found.get(cut) : Formula.not(found.get(cut));
                assertThat(Z3.isProjection(
                                shadow, pair.formula(side), pair.locality().shared()))
                        .as("%s at cut %d: %s", system, cut, found.get(cut))
                        .isTrue();
            }
        }
    }

    private static MathText text(Entry entry) {
        return entry.printer().text(entry.formula());
    }
}
