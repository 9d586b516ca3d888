package splinterview.ui.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import splinterview.explain.cuts.PartList;
import splinterview.explain.cuts.Traces;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;
import splinterview.syntax.itp.Itp;

class CandidateTest {
    private static Candidate typed(String text, int cut, Map<String, String> corrections) {
        Budget budget = Budget.unlimited();
        SolvedExploration solved = SolvedExploration.of(Traces.counters(3).at(CutAddress.FIRST.withCut(cut)), budget);
        return Candidate.of(text, solved.truePair(), PartList.versions(solved, corrections), cut, budget);
    }

    @Test
    void aFormulaWithoutVersionsStandsForItsInstanceAtTheCut() {
        for (int cut = 0; cut < 4; cut++) {
            assertThat(typed("j = 2i", cut, Map.of()).interpolant()).contains(Itp.formula("j" + cut + " = 2 i" + cut));
        }
        assertThat(typed("j = 2n", 1, Map.of("i1", "n")).interpolant()).contains(Itp.formula("j1 = 2 i1"));
    }

    @Test
    void aVersionOfAnotherCutIsStillNotShared() {
        assertThat(typed("j = 2 i0", 2, Map.of()).rejected().orElseThrow().hasOnlySharedVariables())
                .isFalse();
    }
}
