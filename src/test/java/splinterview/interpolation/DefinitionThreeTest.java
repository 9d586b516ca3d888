package splinterview.interpolation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Checker;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Refutation;
import splinterview.search.Move;
import splinterview.search.Steering;
import splinterview.search.Step;
import splinterview.search.Verdict;
import splinterview.solver.omega.Omega;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

/** Z3, or enumeration where it gives up, judges every node of random proofs. Half are steered into a mixed Splin. */
class DefinitionThreeTest {
    private static final int PROOFS = 40;
    private static final int MOST_FACTS = 80;

    private record Case(Problem problem, Conjunction conjunction, Refutation proof) {
        Formula side(Side side, List<Formula> context) {
            List<Formula> all = new ArrayList<>(context);
            conjunction.hypotheses().stream().filter(h -> h.side() == side).forEach(h -> all.add(h.constraint()));
            return Formula.and(all);
        }
    }

    private static final List<Case> CASES = cases();

    static Stream<Named<Function<Locality, Annotation>>> systems() {
        return Stream.of(
                Named.of("guarded", SoundAnnotation::guarded),
                Named.of("rounding", locality -> sound(locality, SoundAnnotation.Tightening.ROUND, 0)),
                Named.of("guarded with slack", locality -> sound(locality, SoundAnnotation.Tightening.HAND_OVER, 3)),
                Named.of("dual", locality -> new DualAnnotation(locality, Hypothesis::side, BigInteger.ZERO)));
    }

    private static Annotation sound(Locality locality, SoundAnnotation.Tightening tightening, int slack) {
        return new SoundAnnotation(locality, Hypothesis::side, tightening, BigInteger.valueOf(slack));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void everyFactMeetsDefinitionThree(Function<Locality, Annotation> system) {
        for (Case test : CASES) {
            Locality locality = test.conjunction().locality();
            Annotation annotation = system.apply(locality);
            for (Fact fact : test.proof().facts()) {
                Partial partial = annotation.partial(fact).orElseThrow();
                Context context = annotation.context(fact);
                Formula ofB = partial.ofB(fact.plain());
                assertInconsistent(test.side(Side.A, context.a()), new Formula.Not(partial.ofA()));
                assertInconsistent(test.side(Side.B, context.b()), new Formula.Not(ofB));
                assertThat(free(partial.ofA())).isSubsetOf(locality.inA());
                assertThat(free(ofB)).isSubsetOf(locality.inB());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("systems")
    void everyBranchAndTheRootInterpolate(Function<Locality, Annotation> system) {

        for (Case test : CASES) {
            Annotation annotation = system.apply(test.conjunction().locality());
            for (Refutation node : test.proof().nodes()) {
                Formula interpolant = annotation.interpolant(node, Budget.unlimited());
                Context context = annotation.context(node);
                assertInconsistent(test.side(Side.A, context.a()), new Formula.Not(interpolant));
                assertInconsistent(test.side(Side.B, context.b()), interpolant);
            }
            Formula root = annotation.interpolant(test.proof(), Budget.unlimited());
            assertThat(Z3.findsFault(test.problem(), root))
                    .as("%s", test.problem())
                    .isFalse();
        }
    }

    private static void assertInconsistent(Formula side, Formula claim) {
        assertThat(Z3.findsSolution(side, claim)).as("%s and %s", side, claim).isFalse();
    }

    private static Set<Variable> free(Formula formula) {
        Set<Variable> variables = new HashSet<>(Variables.of(formula));
        variables.removeIf(variable -> variable.kind() == Variable.Kind.INDEX);
        return variables;
    }

    private static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; cases.size() < PROOFS; seed++) {
            Problem problem = new Generator(seed).pair(2, 4);
            Conjunction conjunction = Conjunction.of(problem).orElseThrow();
            boolean forced = cases.size() % 2 == 0;
            Steering steering = forced ? intoMixedSplin(conjunction, seed % 3) : Steering.NONE;
            Budget.unlimited()
                    .attempt(
                            5_000, part -> new Omega(List.of("x", "y"), steering, step -> {}).decide(conjunction, part))
                    .filter(Verdict.Refuted.class::isInstance)
                    .map(verdict -> ((Verdict.Refuted) verdict).proof())
                    .filter(proof -> proof.facts().size() <= MOST_FACTS
                            && (!forced || hasMixedSplin(proof, conjunction.locality())))
                    .ifPresent(proof -> {
                        Checker.check(conjunction.hypotheses(), proof, Budget.unlimited());
                        cases.add(new Case(problem, conjunction, proof));
                    });
        }
        return cases;
    }

    /** Splits the first bound with local variables of both sides that the search meets. */
    private static Steering intoMixedSplin(Conjunction conjunction, int s) {
        List<Step> steps = new ArrayList<>();
        Budget.unlimited()
                .attempt(
                        5_000,
                        part -> new Omega(List.of("x", "y"), Steering.NONE, steps::add).decide(conjunction, part));
        for (Step step : steps) {
            for (int i = 0;
                    step.action() instanceof Step.Choose choose
                            && i < step.system().size();
                    i++) {
                Fact bound = step.system().get(i);
                if (!bound.isEquality()
                        && conjunction.locality().isMixed(bound.plain().term())) {
                    return Steering.NONE.with(choose.decision(), new Move.Splinter(i, s));
                }
            }
        }
        return Steering.NONE;
    }

    private static boolean hasMixedSplin(Refutation proof, Locality locality) {
        return proof.nodes().stream()
                .anyMatch(node -> node instanceof Refutation.Cases cases
                        && locality.isMixed(cases.premises().get(0).plain().term()));
    }
}
