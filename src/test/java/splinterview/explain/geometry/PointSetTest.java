package splinterview.explain.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Enumeration;

class PointSetTest {
    @Test
    void aShadowDecidedPointByPointAgreesWithEnumeration() {
        Variable x = Variable.integer("x");
        Variable y = Variable.integer("y");
        Variable z = Variable.integer("z");
        Formula formula = Itp.formula("z <= 5x + y <= z + 1 or 7x = y + z");
        PointSet shadow = new PointSet(formula, List.of(x));
        for (int fixed = 0; fixed < 3; fixed++) {
            Slice slice = new Slice(y, Optional.empty(), Model.EMPTY.with(z, BigInteger.valueOf(fixed)));
            PointSet sliced = shadow.in(slice, Budget.unlimited());
            for (int value = -12; value <= 12; value++) {
                BigInteger u = BigInteger.valueOf(value);
                assertThat(sliced.contains(slice.bare().at(u, u), Budget.unlimited()))
                        .isEqualTo(shadow.contains(slice.at(u, u), Budget.unlimited()))
                        .isEqualTo(Enumeration.extendsTo(slice.at(u, u), List.of(x), 20, formula));
            }
        }
    }

    @Test
    void onlyAConjunctionOfLinearInequalitiesCountsAsConvex() {
        assertThat(PointSet.of(Itp.formula("1 <= y <= 2")).convex().orElseThrow())
                .hasSize(2);
        assertThat(Stream.of("y <= 1 or y >= 3", "y <= 1 and 2 | y", "ceil(y/2) + y <= 3", "y = x"))
                .allMatch(text -> PointSet.of(Itp.formula(text)).convex().isEmpty());
    }
}
