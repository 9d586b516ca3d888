package splinterview.interpolation.resolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import splinterview.engine.Answer;
import splinterview.engine.CutResult;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SolverSettings;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

/** Random Boolean pairs, sequences and trees through the engine, judged by Z3. */
class InductiveInterpolantsTest {
    private static final List<InterpolationSystem> SYSTEMS =
            List.of(InterpolationSystem.GUARDED, InterpolationSystem.ROUNDING, InterpolationSystem.DUAL);

    /** Each shape lists the children of its parts, in post-order. */
    static Stream<Arguments> cases() {
        List<List<List<Integer>>> shapes = List.of(
                List.of(List.of(), List.of(0)),
                List.of(List.of(), List.of(0), List.of(1), List.of(2)),
                List.of(List.of(), List.of(), List.of(0, 1), List.of(), List.of(2, 3)));
        return Stream.of(Labelling.values())
                .flatMap(labelling -> shapes.stream().map(shape -> Arguments.of(labelling, shape)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachPartWithItsChildrenImpliesItsInterpolant(Labelling labelling, List<List<Integer>> shape) {
        int informative = 0;
        for (int seed = 0; seed < 45; seed++) {
            Query query = query(new BooleanGenerator(seed), shape, seed % 5 == 0);
            SolverSettings settings =
                    SolverSettings.DEFAULT.withLabelling(labelling).withSystem(SYSTEMS.get(seed % 3));
            List<CutResult> cuts =
                    Solving.query(query, settings, Budget.unlimited()).cuts();
            if (cuts.get(0).answer() instanceof Answer.Satisfiable satisfiable) {
                assertThat(query.parts())
                        .allMatch(part -> satisfiable.model().satisfies(conjunction(part.assertions())));
                continue;
            }
            List<Formula> interpolants = new ArrayList<>();
            cuts.forEach(cut -> interpolants.add(((Answer.Interpolant) cut.answer()).formula()));
            interpolants.add(Formula.FALSE);
            assertInductive(query, interpolants);
            informative += interpolants.stream().allMatch(Formula.Truth.class::isInstance) ? 0 : 1;
        }
        assertThat(informative).isGreaterThan(10);
    }

    private static Query query(BooleanGenerator random, List<List<Integer>> shape, boolean background) {
        List<Query.Part> parts = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            // Parts three apart have the same own variables, which are then local at some cuts and shared at others.
            parts.add(new Query.Part("P" + i, random.part("v" + i % 3, 13 / shape.size()), shape.get(i)));
        }
        return new Query(parts, random.part("", background ? 1 : 0));
    }

    private static void assertInductive(Query query, List<Formula> interpolants) {
        assertThat(interpolants).hasSameSizeAs(query.parts());
        List<Set<Integer>> subtrees = new ArrayList<>();
        for (int i = 0; i < interpolants.size(); i++) {
            Query.Part part = query.parts().get(i);
            Set<Integer> subtree = new HashSet<>(Set.of(i));
            List<Formula> premises =
                    new ArrayList<>(List.of(conjunction(query.background()), conjunction(part.assertions())));
            for (int child : part.children()) {
                subtree.addAll(subtrees.get(child));
                premises.add(interpolants.get(child));
            }
            subtrees.add(subtree);
            assertThat(Z3.implies(Formula.and(premises), interpolants.get(i))).isTrue();
            assertThat(variables(query, subtree, true)).containsAll(Variables.of(interpolants.get(i)));
            assertThat(variables(query, subtree, false)).containsAll(Variables.of(interpolants.get(i)));
        }
    }

    private static Set<Variable> variables(Query query, Set<Integer> subtree, boolean inside) {
        Set<Variable> variables = new HashSet<>();
        query.background().forEach(assertion -> variables.addAll(assertion.variables()));
        for (int i = 0; i < query.parts().size(); i++) {
            if (subtree.contains(i) == inside) {
                query.parts().get(i).assertions().forEach(assertion -> variables.addAll(assertion.variables()));
            }
        }
        return variables;
    }

    private static Formula conjunction(List<Assertion> assertions) {
        return Formula.and(assertions.stream().map(Assertion::formula).toList());
    }
}
