package splinterview.proof;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;

class CheckerTest {
    private static final List<Hypothesis> GIVEN = new ArrayList<>();
    private static final Variable X = Variable.integer("x");
    private static final Variable SIGMA = new Variable("σ", Variable.Kind.AUXILIARY);

    private static final Fact AT_MOST_ZERO = given("x <= 0");
    private static final Fact POSITIVE = given("1 - x <= 0");
    private static final Fact SLACK = given("2x - 1 <= 0");
    private static final Fact PIVOT = given("3x + 5y - 1 = 0");
    private static final Fact ODD = given("2x + 4y - 1 = 0");

    private static Constraint constraint(String text) {
        return (Constraint) Itp.formula(text);
    }

    private static Fact given(String text) {
        Hypothesis hypothesis = new Hypothesis(constraint(text), Side.A, constraint(text), 0);
        GIVEN.add(hypothesis);
        return Fact.hypothesis(hypothesis);
    }

    private static Fact forged(String conclusion, Justification by) {
        return new Fact(constraint(conclusion), constraint(conclusion), by);
    }

    private static Fact sum(long k1, Fact first, long k2, Fact second) {
        return Fact.sum(BigInteger.valueOf(k1), first, BigInteger.valueOf(k2), second, Optional.empty());
    }

    private static Refutation close(Fact fact) {
        return new Refutation.Close(fact);
    }

    /** A proof that is right if the fact is: it splits on the fact, and closes each branch without it. */
    private static Refutation using(Fact fact) {
        return cases(new Split.Splin(sum(1, fact, 1, AT_MOST_ZERO), 0), assumption -> ODD);
    }

    private static Refutation.Cases cases(Split split, UnaryOperator<Fact> contradiction) {
        List<Fact> assumptions =
                IntStream.range(0, split.branches()).mapToObj(split::assume).toList();
        return new Refutation.Cases(
                split,
                assumptions,
                assumptions.stream().map(contradiction).map(CheckerTest::close).toList());
    }

    private static Refutation.Cases splin() {
        return cases(new Split.Splin(AT_MOST_ZERO, 1), assumption -> sum(1, assumption, 1, POSITIVE));
    }

    static Stream<Arguments> accepted() {
        return Stream.of(
                arguments("Sum", close(sum(1, AT_MOST_ZERO, 1, POSITIVE))),
                arguments("Sum with a negated equality", using(sum(1, SLACK, -2, PIVOT))),
                arguments("Tighten and Scale", close(sum(1, SLACK.tightened().scaled(), 1, POSITIVE))),
                arguments("Rename", using(PIVOT.renamed(X, SIGMA))),
                arguments("Close by the gcd", close(ODD)),
                arguments("Splin", splin()),
                arguments(
                        "Branch",
                        cases(
                                new Split.Branch(Term.of(X)),
                                half -> sum(
                                        1, half, 1, half.term().constant().signum() == 0 ? POSITIVE : AT_MOST_ZERO))));
    }

    static Stream<Arguments> rejected() {
        Fact renamed = PIVOT.renamed(X, SIGMA);
        Refutation.Cases splin = splin();
        List<Fact> assumed = splin.assumptions();
        List<Refutation> closed = splin.branches();
        Split.Branch branch = new Split.Branch(Term.of(X));
        Hypothesis foreign = new Hypothesis(constraint("2x = 1"), Side.A, constraint("2x = 1"), 0);
        return Stream.of(
                arguments("not in the input", close(Fact.hypothesis(foreign))),
                arguments("does not follow", using(forged("x + 1 <= 0", AT_MOST_ZERO.justification()))),
                arguments("factor is not positive", using(sum(-1, SLACK, 1, POSITIVE))),
                arguments(
                        "does not follow",
                        using(forged(
                                "2 - x + x <= 0",
                                sum(1, AT_MOST_ZERO, 1, POSITIVE).justification()))),
                arguments(
                        "does not follow",
                        using(forged("x = 0", sum(1, SLACK, 1, POSITIVE).justification()))),
                arguments("does not follow", using(forged("2x + 2 <= 0", new Justification.Tighten(SLACK)))),
                arguments("not a bound", using(forged("2x + 4y <= 0", new Justification.Tighten(ODD)))),
                arguments("does not divide", using(forged("x <= 0", new Justification.Scale(SLACK, BigInteger.TWO)))),
                arguments(
                        "does not divide",
                        using(forged("-x <= 0", new Justification.Scale(AT_MOST_ZERO, BigInteger.valueOf(-1))))),
                arguments(
                        "shown form",
                        using(new Fact(
                                Constraint.zero(renamed.term().plus(1)), renamed.plain(), renamed.justification()))),
                arguments("does not follow", using(forged("3x + 5y = 0", renamed.justification()))),
                arguments("not an equality", using(SLACK.renamed(X, SIGMA))),
                arguments("not fresh", using(sum(1, renamed, 1, PIVOT.renamed(X, SIGMA)))),
                arguments("satisfiable fact", close(PIVOT)),
                arguments("satisfiable fact", close(sum(1, SLACK, 2, given("-x <= 0")))),
                arguments(
                        "s + 2 branches",
                        new Refutation.Cases(splin.split(), assumed.subList(0, 2), closed.subList(0, 2))),
                arguments("needs a bound", cases(new Split.Splin(PIVOT, 0), assumption -> ODD)),
                arguments(
                        "not the assumption",
                        new Refutation.Cases(
                                splin.split(), List.of(assumed.get(0), assumed.get(0), assumed.get(2)), closed)),
                arguments(
                        "outside its branch",
                        new Refutation.Cases(
                                splin.split(), assumed, List.of(closed.get(0), closed.get(0), closed.get(2)))),
                arguments("outside its branch", closed.get(0)),
                arguments("two branches", new Refutation.Cases(branch, List.of(branch.assume(0)), List.of(close(ODD)))),
                arguments(
                        "not the assumption",
                        new Refutation.Cases(
                                branch,
                                List.of(branch.assume(0), forged("2 - x <= 0", new Justification.Assume(branch, 1))),
                                List.of(close(ODD), close(ODD)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("accepted")
    void accepts(String rule, Refutation proof) {
        assertThatCode(() -> Checker.check(GIVEN, proof, Budget.unlimited()))
                .as(rule)
                .doesNotThrowAnyException();
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("rejected")
    void rejects(String fault, Refutation proof) {
        assertThatThrownBy(() -> Checker.check(GIVEN, proof, Budget.unlimited()))
                .isInstanceOf(InvalidProof.class)
                .hasMessageContaining(fault);
    }
}
