package splinterview.explain.figure.proof;

import static splinterview.explain.figure.proof.ForestNode.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.explain.outline.OutlineStep.Kind;

/**
 * The forest of a proof at a coarser level of detail. The results of the level's steps stay, and every other rule is
 * contracted into the nodes that use it. In arithmetic a bar is then still a sound inference from the
 * premises over it. In resolution it may also use input clauses and lemmas, which its label counts.
 */
final class Contraction {
    /** A bar names at most so many of its rules. */
    private static final int MOST_NAMED = 3;

    private final ProofTree rules;
    private final Outline outline;
    private final Detail detail;
    private final List<OutlineStep> opened;

    /** The results of the level's steps, and the same with those of the opened steps' parts. */
    private final BitSet results;

    private final BitSet kept;

    /** For each rule, the kept node that it is drawn over or is itself, or {@link ForestNode#NONE}. */
    private final int[] holders;

    Contraction(ProofTree rules, Outline outline, Detail detail) {
        this(rules, outline, detail, results(outline, outline.steps(detail)), List.of());
    }

    /** The steps in {@code opened} give way to their parts. */
    private Contraction(ProofTree rules, Outline outline, Detail detail, BitSet results, List<OutlineStep> opened) {
        this.rules = rules;
        this.outline = outline;
        this.detail = detail;
        this.results = results;
        this.opened = opened;
        kept = (BitSet) results.clone();
        opened.forEach(step -> kept.or(results(outline, step.children())));
        holders = new int[rules.size()];
        for (int rule = rules.size() - 1; rule >= 0; rule--) {
            if (!rules.isDrawn(rule)) {
                kept.clear(rule);
                holders[rule] = NONE;
                continue;
            }
            ForestNode node = rules.node(rule);
            node.closes().ifPresent(branch -> kept.set(branch.assumption()));
            if (node.closes().isPresent()) {
                kept.set(rule);
            }
            holders[rule] = kept.get(rule) ? rule : holder(node.parent());
        }
    }

    private static BitSet results(Outline outline, List<OutlineStep> steps) {
        BitSet results = new BitSet();
        Deque<OutlineStep> open = new ArrayDeque<>(steps);
        while (!open.isEmpty()) {
            OutlineStep step = open.pop();
            if (isNested(step)) {
                open.addAll(step.children());
            } else {
                outline.results(step).forEach(results::set);
                results.set(step.last());
            }
        }
        return results;
    }

    /** A split shows its branches at every level, as folding already hides all but the current one. */
    private static boolean isNested(OutlineStep step) {
        return (step.kind() == Kind.SPLIT || step.kind() == Kind.BRANCH)
                && !step.children().isEmpty();
    }

    int holder(int rule) {
        return rule < 0 || rule >= holders.length ? NONE : holders[rule];
    }

    ProofTree tree() {
        List<Optional<ForestNode>> nodes = new ArrayList<>(Collections.nCopies(rules.size(), Optional.empty()));
        kept.stream().forEach(rule -> nodes.set(rule, Optional.of(node(rule))));
        return new ProofTree(nodes, rules.words(), Optional.of(this));
    }

    private ForestNode node(int rule) {
        ForestNode node = rules.node(rule);
        int parent = holder(node.parent());
        ForestNode root = node;
        while (parent == NONE && root.parent() != NONE) {
            root = rules.node(root.parent());
        }
        return new ForestNode(
                node.premises().stream().allMatch(kept::get)
                        ? node.premises()
                        : derivation(rule).premises(),
                parent,
                parent == NONE ? root.host() : NONE,
                node.begins(),
                node.closes(),
                node.needed());
    }

    /** The kept nodes that a kept node follows from, and the rules between them, its own included, in ascending order. */
    private record Between(List<Integer> premises, List<Integer> rules) {}

    private Between derivation(int rule) {
        List<Integer> premises = new ArrayList<>();
        List<Integer> inner = new ArrayList<>(List.of(rule));
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < inner.size(); i++) {
            for (int premise : rules.node(inner.get(i)).premises()) {
                if (seen.add(premise)) {
                    (kept.get(premise) ? premises : inner).add(premise);
                }
            }
        }
        Collections.sort(inner);
        return new Between(premises, inner);
    }

    List<Integer> uses(int rule) {
        return kept.get(rule) && rules.canFold(rule)
                ? derivation(rule).premises()
                : rules.uses(rule).stream()
                        .map(this::holder)
                        .filter(node -> node != NONE)
                        .distinct()
                        .toList();
    }

    RichText rule(int rule) {
        List<Integer> inner = derivation(rule).rules();
        if (inner.size() == 1) {
            return rules.rule(rule);
        }
        if (outline.isResolution()) {
            OutlineStep step = outline.selected(rule, detail);
            Origin origin = outline.origin(step);
            String lead = origin == Origin.A || origin == Origin.B ? origin + " alone, with " : "Res, with ";
            // A clause that an earlier step has is not counted again.
            return RichText.of(
                    lead + Phrase.count(Math.max(1, Math.min(inner.size(), step.size()) - 1), "more clause"),
                    Ink.MUTED);
        }
        List<RichText> names = inner.stream().map(rules::rule).distinct().toList();
        RichText text = names.get(0);
        for (RichText name : names.subList(1, names.size() <= MOST_NAMED ? names.size() : 1)) {
            text = text.plus(RichText.of(", ", Ink.MUTED)).plus(name);
        }
        return names.size() == inner.size() && names.size() <= MOST_NAMED
                ? text
                : text.plus(RichText.of(" … " + Phrase.count(inner.size(), "rule"), Ink.MUTED));
    }

    /** The same, with those steps open that the selection lies within. */
    Contraction openedAt(int rule) {
        return new Contraction(rules, outline, detail, results, around(rule));
    }

    boolean isOpenAt(int rule) {
        return around(rule).equals(opened);
    }

    private List<OutlineStep> around(int rule) {
        return !has(rule)
                ? List.of()
                : outline.path(rule, detail).stream()
                        .takeWhile(step -> step.anchor() != rule)
                        .filter(step -> !isNested(step))
                        .toList();
    }

    private boolean has(int rule) {
        return rule >= 0 && rule < rules.size();
    }

    /** The node for the step that a rule selects: its last result, if possible one that ⊥ needs. A branch shows at
     * its assumption, and a split at its conclusion. */
    int shownAt(int rule) {
        if (!has(rule)) {
            return rule;
        }
        OutlineStep step = outline.selected(rule, detail);
        if (step.kind() == Kind.BRANCH) {
            return rule;
        }
        if (step.kind() == Kind.SPLIT) {
            int last = step.last();
            boolean concludes = kept.get(last) && rules.node(last).begins() == rule;
            return concludes
                    ? last
                    : rules.parent(last)
                            .filter(root -> rules.node(root).begins() == rule)
                            .orElse(rule);
        }
        Comparator<Integer> order = Comparator.comparing(
                        (Integer node) -> rules.node(node).needed())
                .thenComparing(node -> node);
        return step.rules().filter(kept::get).boxed().max(order).orElse(holder(rule) == NONE ? rule : holder(rule));
    }

    /** The last rule of the step that a rule selects. */
    int reached(int rule) {
        return has(rule)
                ? Math.max(shownAt(rule), outline.selected(rule, detail).last())
                : rule;
    }

    /** The rule to select for a node: the anchor of the largest step that shows at it. */
    int selecting(int node) {
        return outline.path(node, detail).stream()
                .filter(step -> !isNested(step) && !opened.contains(step))
                .map(OutlineStep::anchor)
                .filter(anchor -> shownAt(anchor) == node)
                .findFirst()
                .orElse(node);
    }

    /** A rule inside the selected step, whose selection opens that step. */
    Optional<Integer> inside(int rule) {
        OutlineStep step = outline.selected(rule, detail);
        return step.children().stream()
                .map(OutlineStep::anchor)
                .filter(anchor -> anchor != rule && !isNested(step))
                .reduce((earlier, later) -> later);
    }
}
