package splinterview.proof.resolution;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.InvalidProof;
import splinterview.proof.Refutation;
import splinterview.syntax.itp.Itp;

/** A is x ≤ y ∨ z ≤ 0. B is x ≥ y + 2, and z &gt; 0. Each test corrupts one step of the refutation. */
class ResolutionCheckerTest {
    private static final Literal LOW = new Literal(Itp.formula("x <= y"), true);
    private static final Literal HIGH = new Literal(Itp.formula("x <= y + 1"), false);
    private static final Literal Z = new Literal(Itp.formula("z <= 0"), true);

    private final Clause.Input either = new Clause.Input(List.of(LOW, Z), Side.A, 1);
    private final Clause.Input high = new Clause.Input(List.of(HIGH), Side.B, 1);
    private final Clause.Input notZ = new Clause.Input(List.of(Z.negate()), Side.B, 2);
    private Locality locality = new Locality(Set.of(), Set.of());

    @Test
    void acceptsTheProof() {
        assertThatCode(() -> check(root(notLow(lemma()), notZ))).doesNotThrowAnyException();
    }

    @Test
    void rejectsALastClauseThatIsNotEmpty() {
        assertRejected(notLow(lemma()), "not empty");
    }

    @Test
    void rejectsAClauseThatIsNotInTheInput() {
        assertRejected(root(new Clause.Input(List.of(LOW.negate()), Side.B, 1), notZ), "not in the input");
    }

    @Test
    void rejectsAResolventThatLosesALiteral() {
        assertRejected(
                new Clause.Resolvent(List.of(), either, List.of(new Clause.Step(Z.negate(), notZ))), "resolvent");
    }

    @Test
    void rejectsAPivotThatThePremiseLacks() {
        assertRejected(root(notZ, notZ), "pivot");
    }

    @Test
    void rejectsAPivotWhoseNegationIsMissing() {
        assertRejected(new Clause.Resolvent(List.of(), high, List.of(new Clause.Step(HIGH, high))), "pivot");
    }

    @Test
    void rejectsALemmaWithAHiddenHypothesis() {
        Clause.Lemma sound = lemma();
        assertRejected(
                root(new Clause.Lemma(List.of(LOW.negate()), sound.conjunction(), sound.refutation()), notZ),
                "a hypothesis for each literal");
    }

    @Test
    void rejectsALemmaAboutOtherLiterals() {
        Clause.Lemma other = lemma(LOW, new Literal(Itp.formula("x >= y + 5"), true), 1);
        assertRejected(
                root(notLow(new Clause.Lemma(lemma().literals(), other.conjunction(), other.refutation())), notZ),
                "not the opposite");
    }

    @Test
    void rejectsALemmaWithAWrongProof() {
        assertRejected(root(notLow(lemma(LOW, HIGH, 2)), notZ), "Close on a satisfiable fact");
    }

    @Test
    void rejectsAMixedLiteral() {
        locality = new Locality(Set.of(Variable.integer("x")), Set.of(Variable.integer("y")));
        assertRejected(root(notLow(lemma()), notZ), "mixed");
    }

    private Clause.Lemma lemma() {
        return lemma(LOW, HIGH, 1);
    }

    private Clause.Lemma lemma(Literal first, Literal second, int factor) {
        Hypothesis a = new Hypothesis((Constraint) first.formula(), Side.A, first.formula(), 1);
        Hypothesis b = new Hypothesis((Constraint) second.formula(), Side.B, second.formula(), 1);
        Fact sum = Fact.sum(
                BigInteger.ONE, Fact.hypothesis(a), BigInteger.valueOf(factor), Fact.hypothesis(b), Optional.empty());
        return new Clause.Lemma(
                List.of(first.negate(), second.negate()),
                new Conjunction(List.of(a, b), locality),
                new Refutation.Close(sum));
    }

    private Clause notLow(Clause lemma) {
        return new Clause.Resolvent(List.of(LOW.negate()), lemma, List.of(new Clause.Step(HIGH, high)));
    }

    private Clause root(Clause againstLow, Clause againstZ) {
        return new Clause.Resolvent(
                List.of(),
                either,
                List.of(new Clause.Step(LOW.negate(), againstLow), new Clause.Step(Z.negate(), againstZ)));
    }

    private void check(Clause root) {
        Clauses clauses = new Clauses(List.of(either, high, notZ), locality, Map.of());
        ResolutionChecker.check(new Resolution(clauses, root), Budget.unlimited());
    }

    private void assertRejected(Clause root, String fault) {
        assertThatThrownBy(() -> check(root)).isInstanceOf(InvalidProof.class).hasMessageContaining(fault);
    }
}
