package splinterview.explain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.testing.Z3;

class SequenceExportTest {
    private static final Source TREE = Source.Script.of("""
            (declare-fun x () Int) (declare-fun y () Int) (declare-fun part1 () Int)
            (assert (! (<= x 0) :named P)) (assert (! (<= y 0) :named Q))
            (assert (! (= part1 (+ x y)) :named R)) (assert (! (>= part1 1) :named S))
            (check-sat) (get-interpolants P (Q) R S)
            """);

    private static JsonObject json(Export export) {
        return JsonParser.parseString(Cases.text(export, Format.JSON)).getAsJsonObject();
    }

    @Test
    void aTreeQueryReadsBackWithTheSameCuts() {
        Export export = Cases.of(Exploration.of(TREE)).view(Export.View.CUTS);
        Query before = TREE.query(Budget.unlimited());
        Query after = Source.Script.of(Cases.text(export, Format.SMTLIB)).query(Budget.unlimited());
        assertThat(after.cuts()).isEqualTo(3);
        for (int cut = 0; cut < 3; cut++) {
            for (Side side : Side.values()) {
                assertThat(Z3.equivalent(
                                before.pair(cut).formula(side), after.pair(cut).formula(side)))
                        .isTrue();
            }
        }
        assertThat(json(export).getAsJsonArray("interpolants")).hasSize(3);
        assertThat(Cases.text(export, Format.SVG)).contains("cut 3");
        assertThatThrownBy(() -> Cases.text(export, Format.DOT)).hasMessageContaining("cannot hold the cuts");
        assertThatThrownBy(() -> Cases.text(export.view(Export.View.ROUNDS), Format.SVG))
                .hasMessageContaining("only a loop");
    }

    @Test
    void aLoopIsExportedRoundByRound() {
        Export export = Cases.of(Exploration.of(Source.Loop.of("init: x = 0\nstep: x' = x + 1\nbad: x < 0")))
                .view(Export.View.ROUNDS);
        JsonObject json = json(export);
        int rounds = json.getAsJsonArray("rounds").size();
        assertThat(json.get("verdict").getAsString()).isEqualTo("safe");
        assertThat(json.get("invariants").toString()).contains("define-fun");
        assertThat(Cases.text(export, Format.HTML))
                .contains("round 1 of " + rounds, "round " + rounds + " of " + rounds);
        assertThat(Source.Script.of(Cases.text(export, Format.SMTLIB))
                        .query(Budget.unlimited())
                        .cuts())
                .isEqualTo(rounds);
    }
}
