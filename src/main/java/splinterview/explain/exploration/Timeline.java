package splinterview.explain.exploration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import splinterview.engine.CutProof;
import splinterview.engine.Outcome;
import splinterview.engine.Run;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.proof.resolution.Clause;
import splinterview.search.Step;
import splinterview.search.Trace;

/**
 * The steps of one arithmetic search, numbered from 0, and the dependencies between them. It serves a whole run and one
 * lemma of a Boolean proof alike. It is built in linear time, and never changes.
 */
public final class Timeline {
    public static final Timeline EMPTY = new Timeline(
            List.of(),
            new Locality(Set.of(), Set.of()),
            Optional.empty(),
            Optional.empty(),
            Hypothesis::side,
            Optional.empty());

    private static final int NONE = -1;

    private final List<Step> steps;
    private final Locality locality;
    private final Optional<Annotation> annotation;
    private final Optional<Refutation> proof;
    private final Function<Hypothesis, Side> sides;

    /** Absent in a lemma, whose hypotheses are the opposites of its literals. */
    private final Optional<HypothesisSources> sources;

    /** The step that derives each fact, concludes each node, and opens each split. */
    private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();

    private final int[] causes;
    private final Origin[] origins;
    private final BitSet needed = new BitSet();
    private final BitSet branchStarts = new BitSet();

    private Timeline(
            List<Step> steps,
            Locality locality,
            Optional<Annotation> annotation,
            Optional<Refutation> proof,
            Function<Hypothesis, Side> sides,
            Optional<HypothesisSources> sources) {
        this.sides = sides;
        this.sources = sources;
        this.steps = List.copyOf(steps);
        this.locality = locality;
        this.annotation = annotation;
        this.proof = proof;
        this.causes = new int[steps.size()];
        this.origins = new Origin[steps.size()];
        index();
        proof.ifPresentOrElse(this::markNeeded, () -> needed.set(0, size()));
    }

    static Timeline of(CutProof solution, HypothesisSources sources) {
        Run run = solution.run();
        Optional<Refutation> proof =
                run.outcome() instanceof Outcome.Refuted refuted ? Optional.of(refuted.proof()) : Optional.empty();
        return new Timeline(
                run.steps(), run.locality(), solution.annotation(), proof, Hypothesis::side, Optional.of(sources));
    }

    static Timeline of(CutProof solution, Clause.Lemma lemma) {
        Optional<ResolutionAnnotation> labelling = solution.resolution();
        return new Timeline(
                Trace.replay(lemma.refutation()),
                lemma.conjunction().locality(),
                labelling.map(labelled -> labelled.annotation(lemma)),
                Optional.of(lemma.refutation()),
                given -> labelling.map(labelled -> labelled.side(given)).orElse(given.side()),
                Optional.empty());
    }

    private void index() {
        IdentityHashMap<List<Fact>, Integer> choices = new IdentityHashMap<>();
        int cause = NONE;
        for (int i = 0; i < size(); i++) {
            Step.Action action = action(i);
            if (action instanceof Step.Choose) {
                cause = i;
                choices.put(step(i).system(), i);
            } else if (action instanceof Step.Retreat) {
                cause = choices.getOrDefault(step(i).system(), NONE);
            } else if (action instanceof Step.Satisfy) {
                cause = NONE;
            } else if (action instanceof Step.Open open) {
                indices.put(open.split(), i);
            } else if (action instanceof Step.Derive derive) {
                indices.put(derive.fact(), i);
                if (derive.fact().justification() instanceof Justification.Assume assume) {
                    branchStarts.set(i);
                    cause = causes[opening(assume.split())];
                }
            } else if (action instanceof Step.Conclude conclude) {
                indices.put(conclude.node(), i);
                if (conclude.node() instanceof Refutation.Cases cases) {
                    cause = causes[opening(cases.split())];
                }
            }
            causes[i] = cause;
            Origin origin = hypothesis(i).map(given -> Origin.of(side(given))).orElse(Origin.NEITHER);
            for (int premise : premises(i)) {
                origin = origin.with(origins[premise]);
            }
            origins[i] = origin;
        }
    }

    private void markNeeded(Refutation root) {
        needed.or(ancestors(indexOf(root)));
        for (Refutation node : root.nodes()) {
            if (node instanceof Refutation.Cases cases) {
                needed.set(opening(cases.split()));
                cases.assumptions().forEach(assumption -> needed.set(indexOf(assumption)));
            }
        }
        // A choice is needed if it led to a step that is, and a retreat if the choice that it forces is.
        for (int i = size() - 1; i >= 0; i--) {
            if (action(i) instanceof Step.Retreat) {
                needed.set(i, needed.get(i + 1));
            } else if (needed.get(i) && causes[i] != NONE) {
                needed.set(causes[i]);
            }
        }
    }

    public int size() {
        return steps.size();
    }

    public Step step(int index) {
        return steps.get(index);
    }

    public Step.Action action(int index) {
        return step(index).action();
    }

    public Locality locality() {
        return locality;
    }

    public Optional<Annotation> annotation() {
        return annotation;
    }

    /** Empty if the search found a model or was stopped. */
    public Optional<Refutation> proof() {
        return proof;
    }

    /** Whether this proves a lemma of a resolution proof. */
    public boolean isLemma() {
        return proof.isPresent() && sources.isEmpty();
    }

    /** The two sides in words. Under a guide they may have a solution although the user's have none. */
    public String sides() {
        return sources.filter(known -> known.pair().guided().isTransformed()).isPresent()
                ? "A and B under the guide"
                : "A and B";
    }

    public Optional<HypothesisSources> sources() {
        return sources;
    }

    /** The side of a hypothesis. In a lemma the labelling decides it, so it may not be the side that wrote it. */
    public Side side(Hypothesis hypothesis) {
        return sides.apply(hypothesis);
    }

    /** The fact that the step derives or assumes. */
    public Optional<Fact> fact(int index) {
        return action(index) instanceof Step.Derive derive ? Optional.of(derive.fact()) : Optional.empty();
    }

    /** A fact as the system in use writes it: the paper's rules never divide an inequality by its gcd. */
    public Constraint written(Fact fact) {
        return annotation.map(system -> system.conclusion(fact)).orElse(fact.shown());
    }

    /** The node that the step concludes. */
    public Optional<Refutation> node(int index) {
        return action(index) instanceof Step.Conclude conclude ? Optional.of(conclude.node()) : Optional.empty();
    }

    /** Whether the step derives a fact or concludes a node. */
    public boolean hasResult(int index) {
        return action(index) instanceof Step.Derive || action(index) instanceof Step.Conclude;
    }

    public int indexOf(Fact fact) {
        return find(fact);
    }

    public int indexOf(Refutation node) {
        return find(node);
    }

    /** The step that opens the split. */
    public int opening(Split split) {
        return find(split);
    }

    /** The step that opens the split of a branch's assumption. */
    public int opening(Fact assumption) {
        return find(((Justification.Assume) assumption.justification()).split());
    }

    private int find(Object subject) {
        Integer index = indices.get(subject);
        if (index == null) {
            throw new IllegalArgumentException("not of this search: " + subject);
        }
        return index;
    }

    /** Whether ⊥ needs the step. Without a proof, every step counts as needed. */
    public boolean isNeeded(int index) {
        return needed.get(index);
    }

    public Origin origin(int index) {
        return origins[index];
    }

    /** The {@link Step.Choose} that the step is or carries out; for a retreat, that of the projection which failed. */
    public OptionalInt cause(int index) {
        return present(causes[index]);
    }

    /** The steps whose results this one uses directly. A choice uses the facts that its move works on. */
    public List<Integer> premises(int index) {
        List<Integer> premises = new ArrayList<>();
        factsUsed(step(index)).forEach(fact -> premises.add(indexOf(fact)));
        node(index).ifPresent(node -> node.branches().forEach(branch -> premises.add(indexOf(branch))));
        return premises;
    }

    private static List<Fact> factsUsed(Step step) {
        Step.Action action = step.action();
        if (action instanceof Step.Derive derive) {
            return derive.fact().justification().premises();
        }
        if (action instanceof Step.Conclude conclude) {
            return conclude.node().premises();
        }
        if (action instanceof Step.Open open) {
            return open.split().premises();
        }
        if (action instanceof Step.Choose choose) {
            return choose.option()
                    .fact()
                    .map(List::of)
                    .orElseGet(() -> bounds(step, choose.option().variable().orElseThrow()));
        }
        return action instanceof Step.Retreat retreat ? bounds(step, retreat.variable()) : List.of();
    }

    private static List<Fact> bounds(Step step, Variable variable) {
        return step.system().stream()
                .filter(fact -> fact.term().contains(variable))
                .toList();
    }

    /** The step and all that it rests on. */
    public BitSet ancestors(int index) {
        BitSet found = new BitSet();
        found.set(index);
        for (int i = index; i >= 0; i = found.previousSetBit(i - 1)) {
            premises(i).forEach(found::set);
        }
        return found;
    }

    /** The hypotheses that the step rests on; each knows its side and its input line. */
    public List<Hypothesis> hypotheses(int index) {
        return ancestors(index).stream()
                .boxed()
                .flatMap(i -> hypothesis(i).stream())
                .toList();
    }

    public Optional<Hypothesis> hypothesis(int index) {
        return fact(index).map(fact -> fact.justification() instanceof Justification.Hyp hyp ? hyp.hypothesis() : null);
    }

    /** The assumptions of the branches that the step lies in, outermost first. */
    public List<Fact> branchPath(int index) {
        Deque<Fact> path = new ArrayDeque<>();
        Optional<Fact> branch = step(index).branch();
        while (branch.isPresent()) {
            path.push(branch.get());
            branch = step(opening(branch.get())).branch();
        }
        return List.copyOf(path);
    }

    /** The next step that starts a branch, be it a splinter or a rest. */
    public OptionalInt nextSplinter(int index) {
        return present(branchStarts.nextSetBit(index + 1));
    }

    /** How many splinters the search entered, dead ends included. Rest branches do not count. */
    public int splinters() {
        return splinters(steps);
    }

    /** The same count, without the cost of building a timeline. */
    public static int splinters(List<Step> steps) {
        return (int) steps.stream()
                .filter(step -> step.action() instanceof Step.Derive derive
                        && derive.fact().justification() instanceof Justification.Assume
                        && derive.fact().isEquality())
                .count();
    }

    private OptionalInt present(int index) {
        return index >= 0 && index < size() ? OptionalInt.of(index) : OptionalInt.empty();
    }
}
