package splinterview.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** A proof of ⊥. It holds only what ⊥ depends on; dead ends are in the search's trace. */
public sealed interface Refutation {
    /** The facts that this node uses directly. */
    List<Fact> premises();

    List<Refutation> branches();

    String rule();

    /** This node and those of all its branches, each before its branches. */
    default List<Refutation> nodes() {
        List<Refutation> nodes = new ArrayList<>(List.of(this));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).branches());
        }
        return nodes;
    }

    /** Every fact that the proof uses, premises first. */
    default List<Fact> facts() {
        List<Fact> roots = new ArrayList<>();
        for (Refutation node : nodes()) {
            roots.addAll(node.premises());
        }
        return Fact.ancestry(roots, new HashSet<>());
    }

    /** The hypotheses that the proof uses. */
    default List<Hypothesis> core() {
        List<Hypothesis> core = new ArrayList<>();
        for (Fact fact : facts()) {
            if (fact.justification() instanceof Justification.Hyp hyp) {
                core.add(hyp.hypothesis());
            }
        }
        return core;
    }

    /** ⊥ from a fact that no integers satisfy. */
    final class Close implements Refutation {
        private final Fact fact;

        public Close(Fact fact) {
            this.fact = fact;
        }

        public Fact fact() {
            return fact;
        }

        @Override
        public List<Fact> premises() {
            return List.of(fact);
        }

        @Override
        public List<Refutation> branches() {
            return List.of();
        }

        @Override
        public String rule() {
            return "Close";
        }
    }

    /** ⊥ from a refutation of each branch of a split. Branch i may use the i-th assumption, and no other may. */
    final class Cases implements Refutation {
        private final Split split;
        private final List<Fact> assumptions;
        private final List<Refutation> branches;

        public Cases(Split split, List<Fact> assumptions, List<Refutation> branches) {
            this.split = split;
            this.assumptions = List.copyOf(assumptions);
            this.branches = List.copyOf(branches);
        }

        public Split split() {
            return split;
        }

        public List<Fact> assumptions() {
            return assumptions;
        }

        @Override
        public List<Fact> premises() {
            return split.premises();
        }

        @Override
        public List<Refutation> branches() {
            return branches;
        }

        @Override
        public String rule() {
            return split.rule();
        }
    }
}
