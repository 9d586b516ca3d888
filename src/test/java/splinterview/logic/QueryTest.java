package splinterview.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import splinterview.logic.Query.Node;
import splinterview.logic.Query.Part;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.RandomQueries;

class QueryTest {
    private static Part part(String formula, Integer... children) {
        return new Part(formula, List.of(Assertion.of(Itp.formula(formula))), List.of(children));
    }

    private static Query query(Part... parts) {
        return new Query(List.of(parts), List.of());
    }

    @Test
    void partsThatFormNoTreeAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> query(part("x <= 0"), part("y = x"), part("y >= 1")))
                .withMessageContaining("part 0 (x <= 0) is no part's child");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> query(part("x <= 0"), part("y = x", 0), part("y >= 1", 0, 1)))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> query(part("x <= 0", 1), part("y >= 1", 0)))
                .withMessageContaining("not an earlier part");
    }

    @Test
    void twoPartsAreAPairWithoutSayingSo() {
        assertThat(query(part("x <= 0"), part("x >= 1"))).isEqualTo(query(part("x <= 0"), part("x >= 1", 0)));
    }

    @Test
    void aTreeIsListedInPostOrderAndItsPairsAreSubtreesAgainstTheRest() {
        Query tree = Query.tree(Node.of(
                "r",
                Itp.formula("r > 0"),
                Node.of("a", Itp.formula("a > 0")),
                Node.of("c", Itp.formula("c > 0"), Node.of("b", Itp.formula("b > 0")))));
        assertThat(tree.parts()).extracting(Part::name).containsExactly("a", "b", "c", "r");
        assertThat(tree.parent(0)).isEqualTo(3);
        assertThat(tree.pair(2).formula(Side.A)).isEqualTo(Itp.formula("b > 0 and c > 0"));
        assertThat(tree.pair(2).formula(Side.B)).isEqualTo(Itp.formula("a > 0 and r > 0"));
    }

    @Test
    void theSharedVariablesAreThoseOfEachPair() {
        for (int seed = 0; seed < 200; seed++) {
            Query query = RandomQueries.of(new Generator(seed), 9);
            for (int cut = 0; cut < query.cuts(); cut++) {
                assertThat(query.shared().get(cut))
                        .containsExactlyElementsOf(query.pair(cut).locality().shared());
            }
        }
    }
}
