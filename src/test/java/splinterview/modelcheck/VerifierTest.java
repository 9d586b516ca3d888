package splinterview.modelcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QueryResult;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuideError;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variables;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.Subformulas;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.modelcheck.system.Violation;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

class VerifierTest {
    private static final String DRIFTING =
            "init: i = 0, j = 0\nstep: i < 100, i' = i + 1, j' = j + 2\nbad: i >= 100, j != 2i";

    private static TransitionSystem system(String text) {
        return TransitionSystem.read(text, Budget.unlimited());
    }

    private static Verification verify(String text, Guide guide, int rounds) {
        return new Verifier(SolverSettings.DEFAULT, guide, rounds).verify(system(text), Budget.unlimited());
    }

    private static Formula invariant(Verification result) {
        assertThat(result.conclusion()).isInstanceOf(Verification.Safe.class);
        return ((Verification.Safe) result.conclusion())
                .invariant()
                .at(result.system().locations().get(0));
    }

    /** Z3 confirms that the interpolants are inductive; they must also keep to the shared variables. */
    static void assertInterpolates(Query query, List<Formula> interpolants) {
        assertThat(interpolants).hasSize(query.cuts());
        List<Formula> faults = new ArrayList<>();
        for (int k = 0; k <= query.cuts(); k++) {
            List<Formula> step = new ArrayList<>();
            query.background().forEach(assertion -> step.add(assertion.formula()));
            query.parts().get(k).assertions().forEach(assertion -> step.add(assertion.formula()));
            step.add(k == 0 ? Formula.TRUE : interpolants.get(k - 1));
            if (k < query.cuts()) {
                assertThat(query.shared().get(k)).containsAll(Variables.of(interpolants.get(k)));
                step.add(Formula.not(interpolants.get(k)));
            }
            faults.add(Formula.and(step));
        }
        assertThat(Z3.satisfiable(Formula.or(faults)))
                .as("a step of %s fails", interpolants)
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"GUARDED, true, 1", "GUARDED, false, 2", "DUAL, false, 3"})
    void agreesWithEnumerationOnBoundedLoops(InterpolationSystem rules, boolean auto, long seed) {
        BoundedLoops loops = new BoundedLoops(seed);
        Set<Class<?>> seen = new HashSet<>();
        for (int trial = 0; trial < 20; trial++) {
            TransitionSystem system = loops.next();
            Function<State, List<State>> successors = BoundedLoops.successors(system);
            Set<State> reached = BoundedLoops.reached(successors);
            Verification result = new Verifier(SolverSettings.DEFAULT.withSystem(rules), auto, 100)
                    .verify(system, Budget.unlimited());
            seen.add(result.conclusion().getClass());
            assertThat(result.conclusion())
                    .as("%s", system)
                    .isInstanceOf(reached.contains(State.ERROR) ? Verification.Unsafe.class : Verification.Safe.class);
            if (result.conclusion() instanceof Verification.Safe safe) {
                assertThat(reached).allMatch(safe.invariant()::contains);
                system.locations().stream()
                        .flatMap(location -> BoundedLoops.states(location).stream())
                        .filter(safe.invariant()::contains)
                        .forEach(state -> assertThat(successors.apply(state)).allMatch(safe.invariant()::contains));
                QueryResult last =
                        result.rounds().get(result.rounds().size() - 1).sequence();
                assertInterpolates(last.query(), last.interpolants());
            } else {
                State before = State.ENTRY;
                for (State state : ((Verification.Unsafe) result.conclusion()).trace()) {
                    assertThat(successors.apply(before)).contains(state);
                    before = state;
                }
                assertThat(successors.apply(before)).contains(State.ERROR);
            }
        }
        assertThat(seen).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            x = 0, y > 0;  x' = x + 1, y' = y + 2;                   x > 1000, y <= 2000; y >= 2x + 1
            x = 0, n = 64; x < n, x' = x + 2;                        x > n;               n = 64 & x <= n & x mod 2 = 0
            x = 1, y = 1;  x' = x + y, y' = x + y;                   y < 1;               x = y & x >= 1
            x = 0, !b;     x' = x + 1, b' <=> !b;                    b, x = 1000;         (b & x mod 2 = 1) or (!b & x mod 2 = 0)
            x = 0;         exists h. h >= 0 & x' = x + 3h;           x = 1000;            x mod 3 = 0
            i = 0;         i < n, i' = i + 1;                        n > 0, i > n;        n <= 0 or i <= n
            """)
    void findsAnInvariantNoLongerThanAPersonWrites(String init, String step, String bad, String written) {
        Verification result = verify(
                "init: " + init + "\nstep:\n" + step.replace(", ", "\n") + "\nbad: " + bad,
                Guide.NONE.withAuto(true),
                10);
        Budget budget = Budget.unlimited();
        assertThat(Subformulas.atoms(invariant(result), budget))
                .hasSizeLessThanOrEqualTo(
                        Subformulas.atoms(Itp.formula(written), budget).size());
    }

    @Test
    void reportsEachRoundAndOpensItsProofs() {
        List<Round> heard = new ArrayList<>();
        Verification result =
                new Verifier(SolverSettings.DEFAULT).verify(system(DRIFTING), Budget.unlimited(), heard::add);
        assertThat(heard).isEqualTo(result.rounds()).map(Round::depth).containsExactly(0, 1);
        Round last = heard.get(1);
        assertThat(last.closedAt()).hasValue(1);
        assertThat(last.sequence().cuts().get(1).guideFacts()).hasSize(1);
        assertThat(last.facts().values().iterator().next())
                .map(InductiveFact::origin)
                .containsExactly(InductiveFact.Origin.LATTICE);
        assertThat(Z3.equivalent(last.sequence().interpolants().get(1), Itp.formula("j_1 = 2i_1")))
                .isTrue();
        assertThat(last.sequence().cuts().get(1).proof(Budget.unlimited()).answer())
                .isInstanceOf(Answer.Interpolant.class);
    }

    @Test
    void saysWhatKeptMovingAtEitherLimit() {
        assertThat(((Verification.Undecided) verify(DRIFTING, Guide.NONE, 6).conclusion()).message())
                .isEqualTo("after 6 rounds the bound on i still moves: i ≤ 3, i ≤ 4, i ≤ 5; no answer within 6 rounds");
        Budget budget = Budget.unlimited();
        Verification stopped = new Verifier(SolverSettings.DEFAULT, false, 100)
                .verify(system(DRIFTING), budget, round -> {
                    if (round.depth() == 4) {
                        budget.cancel();
                    }
                });
        assertThat(((Verification.Undecided) stopped.conclusion()).message())
                .contains("still moves")
                .endsWith("cancelled");
    }

    @Test
    void obeysARestriction() {
        for (Guide guide :
                List.of(Guide.NONE.withOnly(List.of("j - 2i")), Guide.NONE.withIgnore(List.of("i >= 100")))) {
            assertThat(Z3.equivalent(invariant(verify(DRIFTING, guide, 4)), Itp.formula("j = 2i")))
                    .isTrue();
        }
        assertThat(verify(DRIFTING, Guide.NONE.withOnly(List.of("j")), 4).conclusion())
                .isInstanceOf(Verification.Undecided.class);
        assertThatThrownBy(() -> verify(DRIFTING, Guide.NONE.withForbid(List.of("k")), 4))
                .isInstanceOf(GuideError.class);
    }

    @ParameterizedTest
    @CsvSource({"j = 2i + 1 & i < 0, INITIATION", "j = 2i & i <= 7, CONSECUTION", "j >= 0, SAFETY"})
    void givesTheStepThatBreaksAnInvariant(String text, Violation.Kind kind) {
        TransitionSystem system = system(DRIFTING);
        StateSet candidate = StateSet.of(system.locations(), location -> Itp.formula(text));
        Violation violation = system.violations(candidate, Budget.unlimited()).get(0);
        assertThat(violation.kind()).isEqualTo(kind);
        assertThat(candidate.contains(violation.before())).isTrue();
        assertThat(candidate.contains(violation.after())).isFalse();
        assertThat(violation.transition().leads(violation.before(), violation.after(), Budget.unlimited()))
                .isTrue();
    }

    @Test
    void aTraceWithAWrongStepIsNoCounterexample() {
        String text = "init: x = 0\nstep: x' = x + 1\nbad: x = 2";
        Verification result = verify(text, Guide.NONE, 5);
        List<State> trace = ((Verification.Unsafe) result.conclusion()).trace();
        assertThat(result.system().isCounterexample(trace, Budget.unlimited())).isTrue();
        assertThat(result.system().isCounterexample(List.of(trace.get(0), trace.get(2)), Budget.unlimited()))
                .isFalse();
        assertThat(result.system().isCounterexample(trace.subList(0, 2), Budget.unlimited()))
                .isFalse();
    }

    @Test
    void givesTheStatesAfterEachStep() {
        TransitionSystem system = system(DRIFTING);
        Formula afterTwo = system.reached(2, Budget.unlimited())
                .get(2)
                .at(system.locations().get(0));
        assertThat(Z3.equivalent(afterTwo, Itp.formula("i = 2 & j = 4"))).isTrue();
    }
}
