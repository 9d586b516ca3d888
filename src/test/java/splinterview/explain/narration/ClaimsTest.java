package splinterview.explain.narration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.graph.Derivation;
import splinterview.explain.figure.plot.Pictures;
import splinterview.explain.geometry.Elimination;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.explain.narration.Explanation.Kind;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

/** Reads the words and legends of a proof back as formulas, and has Z3 decide whether they are true of the problem. */
class ClaimsTest {
    private static final List<InterpolationSystem> SYSTEMS = List.of(
            InterpolationSystem.GUARDED,
            InterpolationSystem.ROUNDING,
            InterpolationSystem.DUAL,
            InterpolationSystem.PAPER);
    private static final List<SearchStrategy> STRATEGIES = List.of(SearchStrategy.OMEGA, SearchStrategy.FAST);
    private static final Budget BUDGET = Budget.unlimited();

    /** Longer searches, and the lemmas among later clauses, are left out to keep the test quick. */
    private static final int MOST_STEPS = 80;

    private static final int MOST_CLAUSES = 12;

    private static final String GIVEN = "(?:, given ([^,]*),)?";

    /** The kinds of statement. Each must be met, so that a change of wording cannot leave one untested. */
    private enum Claim {
        PARTS_ARE_IMPLIED,
        PART_IS_CONTRADICTED,
        BOUND_IS_OWN,
        TWO_CASES,
        BRANCH_HAS_NO_SOLUTION,
        NO_HOLE,
        SCALE_DIVIDES,
        JOIN,
        MIXED_JOIN,
        PAPER_JOIN,
        BRANCH_HAS_A_SOLUTION,
        SHADOW_HAS_A_SOLUTION,
        ROW_IS_REFUTED,
        ROW_IS_JOINED,
        NO_INTEGER_FITS,
        DOTS_ARE_SOLUTIONS,
        ASSUMPTION_HAS_NO_SIDE
    }

    private final Set<Claim> met = EnumSet.noneOf(Claim.class);
    private final Map<Claim, String> firstFalse = new TreeMap<>();
    private final Map<Formula, Boolean> decided = new HashMap<>();
    private final Map<String, Pattern> patterns = new HashMap<>();
    private final Map<String, Formula> parsed = new HashMap<>();

    @Test
    void whatIsSaidOfAProofIsTrue() {
        List<Exploration> explorations = new ArrayList<>(Samples.all().stream()
                .map(Sample::exploration)
                .filter(sample -> sample.source() instanceof Source.Pair)
                .toList());
        // A split inside a real shadow finds a solution, although the pair has none.
        explorations.add(Runs.pair("-3 < y + 6x <= 0", "0 < y + 6z <= 3", "x", "z"));
        for (Exploration exploration : explorations) {
            for (SearchStrategy strategy : STRATEGIES) {
                for (InterpolationSystem system : SYSTEMS) {
                    SolverSettings settings =
                            exploration.settings().withStrategy(strategy).withSystem(system);
                    check(exploration.title(), Runs.steps(exploration.withSettings(settings)));
                }
            }
        }
        for (int seed = 0; seed < 48; seed++) {
            SolverSettings settings = SolverSettings.DEFAULT
                    .withSystem(SYSTEMS.get(seed % 4))
                    .withStrategy(seed % 3 == 0 ? SearchStrategy.FAST : SearchStrategy.OMEGA);
            check("seed " + seed, Runs.steps(new Generator(seed).pair(2, 5), settings));
        }
        assertThat(firstFalse).isEmpty();
        assertThat(met).containsExactlyInAnyOrder(Claim.values());
    }

    private void check(String name, SolutionSteps steps) {
        SolverSettings settings = steps.solution().settings();
        for (int lemma = Place.MAIN;
                lemma < Math.min(MOST_CLAUSES, steps.clauses().size());
                lemma++) {
            int size = steps.timeline(lemma).size();
            if (size > 0 && size <= MOST_STEPS) {
                new Reading(name + ", " + settings.strategy() + ", " + settings.system(), steps, lemma).check();
            }
        }
    }

    private boolean satisfiable(Formula... conjuncts) {
        return decided.computeIfAbsent(Formula.and(conjuncts), Z3::findsSolution);
    }

    private boolean implies(Formula premise, Formula conclusion) {
        return !satisfiable(premise, Formula.not(conclusion));
    }

    private boolean equivalent(Formula left, Formula right) {
        return implies(left, right) && implies(right, left);
    }

    private Formula read(@Nullable String text) {
        return text == null ? Formula.TRUE : parsed.computeIfAbsent(text, Itp::formula);
    }

    /** The formula over the variables that the reader gives to the printed names. */
    private Formula read(Formula formula) {
        return read(Printer.WRITTEN.string(formula));
    }

    private static String withFractions(String decimals) {
        return Pattern.compile("(\\d+)\\.(\\d+)")
                .matcher(decimals)
                .replaceAll(m -> new BigInteger(m.group(1) + m.group(2)) + "/"
                        + BigInteger.TEN.pow(m.group(2).length()));
    }

    private static List<String> lines(List<Explanation.Line> lines, Kind kind) {
        return lines.stream()
                .filter(line -> line.kind() == kind)
                .map(line -> line.text().toString())
                .toList();
    }

    /** The claims about one arithmetic search. */
    private final class Reading {
        private final String name;
        private final SolutionSteps steps;
        private final int lemma;
        private final Timeline timeline;
        private final Formula a;
        private final Formula b;
        private String text = "";

        Reading(String name, SolutionSteps steps, int lemma) {
            this.name = name;
            this.steps = steps;
            this.lemma = lemma;
            this.timeline = steps.timeline(lemma);
            this.a = side(Side.A);
            this.b = side(Side.B);
        }

        private Formula side(Side side) {
            return read(Formula.and(steps.conjunction(lemma).orElseThrow().hypotheses().stream()
                    .filter(hypothesis -> timeline.side(hypothesis) == side)
                    .map(Hypothesis::constraint)
                    .toList()));
        }

        void check() {
            for (int step = 0; step < timeline.size(); step++) {
                words(step);
                if (steps.solution().settings().system() == InterpolationSystem.GUARDED) {
                    for (Scene scene : Pictures.of(steps, new Place(lemma, step), BUDGET)) {
                        picture(step, scene);
                    }
                }
            }
            Outline outline = Outline.of(steps, lemma);
            outline.steps(Detail.OUTLINE).forEach(step -> row(outline, step));
            labels();
        }

        private void claim(Claim claim, boolean holds) {
            met.add(claim);
            if (!holds) {
                firstFalse.putIfAbsent(claim, name + ": " + text + "\n");
            }
        }

        /** Checks a sentence if the text has it, unless one of its formulas is cut short. */
        private void said(String sentence, Consumer<Matcher> check) {
            Matcher matcher =
                    patterns.computeIfAbsent(sentence, Pattern::compile).matcher(text);
            if (matcher.find() && !matcher.group().contains("…")) {
                check.accept(matcher);
            }
        }

        private Formula pathAt(int step) {
            return read(Formula.and(
                    timeline.branchPath(step).stream().map(Fact::plain).toList()));
        }

        /** The latest definition of each σ of a Rename. */
        private Formula sigmasAt(int step) {
            Map<Variable, Formula> definitions = new TreeMap<>();
            for (int i = 0; i <= step; i++) {
                if (timeline.fact(i).map(Fact::justification).orElse(null) instanceof Justification.Rename rename) {
                    definitions.put(
                            rename.sigma(),
                            Constraint.zero(Term.of(rename.sigma()).minus(rename.definition())));
                }
            }
            return read(Formula.and(definitions.values()));
        }

        private void words(int step) {
            Explanation words = Words.of(timeline, step, BUDGET);
            text = words.toString();
            said(
                    " *(.*)\nA" + GIVEN + " implies this, and B" + GIVEN + " implies the remainder, (.*)\\.",
                    m -> claim(
                            Claim.PARTS_ARE_IMPLIED,
                            implies(Formula.and(a, read(m.group(2))), read(m.group(1)))
                                    && implies(Formula.and(b, read(m.group(3))), read(m.group(4)))));
            said(
                    "A’s part, ([^,]*), has no .*A" + GIVEN + " implies it, and B" + GIVEN + " contradicts it",
                    m -> claim(
                            Claim.PART_IS_CONTRADICTED,
                            implies(Formula.and(a, read(m.group(2))), read(m.group(1)))
                                    && !satisfiable(b, read(m.group(3)), read(m.group(1)))));
            said(
                    "own: ([AB])" + GIVEN + " implies it",
                    m -> claim(
                            Claim.BOUND_IS_OWN,
                            implies(
                                    Formula.and(m.group(1).equals("A") ? a : b, read(m.group(2))),
                                    read(timeline.fact(timeline.premises(step).get(0))
                                            .orElseThrow()
                                            .plain()))));
            said("at most (\\S+) or at least (\\S+)\\..*\n *(.*)  or  (.*)", m -> {
                String term = Printer.WRITTEN.string(((Split.Branch) ((Step.Open) timeline.action(step)).split())
                        .term()
                        .linear());
                claim(
                        Claim.TWO_CASES,
                        text.contains("\n" + term + " is an integer")
                                && equivalent(read(term + " ≤ " + m.group(1)), read(m.group(3)))
                                && equivalent(read(term + " ≥ " + m.group(2)), read(m.group(4)))
                                && implies(Formula.not(read(m.group(3))), read(m.group(4))));
            });
            said("So the branch (.*) has no solution( within)?", m -> {
                List<Fact> path = timeline.branchPath(step);
                Formula around = m.group(2) == null
                        ? Formula.TRUE
                        : read(Formula.and(path.subList(0, path.size() - 1).stream()
                                .map(Fact::plain)
                                .toList()));
                claim(Claim.BRANCH_HAS_NO_SOLUTION, !satisfiable(a, b, sigmasAt(step), around, read(m.group(1))));
            });
            said("inside the dark shadow", m -> claim(Claim.NO_HOLE, hasNoHole(step)));
            said("^Scale", m -> {
                Fact premise = timeline.fact(timeline.premises(step).get(0)).orElseThrow();
                Formula result = read(lines(words.what(), Kind.RESULT).get(0));
                claim(
                        Claim.SCALE_DIVIDES,
                        !result.equals(read(timeline.written(premise))) && equivalent(result, read(premise.shown())));
            });
            if (timeline.node(step).orElse(null) instanceof Refutation.Cases cases) {
                timeline.annotation().ifPresent(system -> join(cases, system, words));
            }
        }

        private boolean hasNoHole(int projection) {
            return Stream.iterate(projection, step -> step < timeline.size(), step -> step + 1)
                    .noneMatch(step -> timeline.action(step) instanceof Step.Retreat
                            && timeline.cause(step).orElseThrow() == projection);
        }

        private String interpolant(Refutation node) {
            return lines(Words.of(timeline, timeline.indexOf(node), BUDGET).interpolation(), Kind.RESULT)
                    .get(0);
        }

        /** The join is of the interpolants that the branches end with, and means the same as its result. */
        private void join(Refutation.Cases cases, Annotation system, Explanation words) {
            List<String> branches =
                    cases.branches().stream().map(this::interpolant).toList();
            Optional<Side> owner = system.handover(cases.split()).to();
            if (text.contains("…") || branches.stream().anyMatch(branch -> branch.contains("…"))) {
                return;
            }
            if (owner.isEmpty()) {
                said("([∃∀]) j ∈ \\{0..(\\d+)\\}\\. \\(j ≤ i (.) Iᵢ\\)", m -> mixedJoin(cases, system, m));
                return;
            }
            String joined =
                    branches.stream().collect(Collectors.joining(owner.get() == Side.A ? "] ∨ [" : "] ∧ [", "[", "]"));
            boolean isWhole = !text.contains("guard") && !text.contains("skips");
            boolean follows =
                    !isWhole || equivalent(read(joined.replace('[', '(').replace(']', ')')), read(interpolant(cases)));
            if (system instanceof PaperAnnotation) {
                claim(Claim.PAPER_JOIN, follows);
            } else {
                claim(
                        Claim.JOIN,
                        follows && lines(words.interpolation(), Kind.FORMULA).equals(List.of(joined)));
            }
        }

        private void mixedJoin(Refutation.Cases cases, Annotation system, Matcher template) {
            Formula whole = system.interpolant(cases, BUDGET);
            if (text.contains("guard")
                    || !((whole instanceof Formula.Not not ? not.body() : whole) instanceof Formula.Exists exists)) {
                return;
            }
            int rest = Integer.parseInt(template.group(2));
            boolean some = template.group(1).equals("∃");
            List<Formula> parts = new ArrayList<>();
            for (int i = 0; i <= rest; i++) {
                Formula occurs = i == rest
                        ? Formula.TRUE
                        : Constraint.atMostZero(Term.of(exists.index()).plus(-i));
                Formula branch = system.interpolant(cases.branches().get(i), BUDGET);
                parts.add(
                        template.group(3).equals("→") ? Formula.implies(occurs, branch) : Formula.and(occurs, branch));
            }
            Formula body = some ? Formula.and(parts) : Formula.not(Formula.or(parts));
            Formula found = new Formula.Exists(exists.index(), BigInteger.ZERO, BigInteger.valueOf(rest), body);
            claim(Claim.MIXED_JOIN, equivalent(whole, some ? found : Formula.not(found)));
        }

        private void row(Outline outline, OutlineStep step) {
            Summary summary = Summary.of(outline, step);
            text = summary.title() + ": " + summary.note();
            Formula here = Formula.and(a, b, pathAt(step.anchor()));
            said("solution", m -> {
                if (text.contains("real shadow")) {
                    claim(Claim.SHADOW_HAS_A_SOLUTION, shadowHasASolution(step));
                } else if (step.kind() != OutlineStep.Kind.CONCLUSION) {
                    claim(Claim.BRANCH_HAS_A_SOLUTION, satisfiable(here));
                }
            });
            said(
                    "no integer fits (.*)|: (.*) is no integer",
                    m -> claim(
                            Claim.NO_INTEGER_FITS,
                            !satisfiable(read(withFractions(m.group(1) == null ? m.group(2) : m.group(1))))));
            said(
                    "(\\d+) further cases, all refuted",
                    m -> claim(
                            Claim.ROW_IS_REFUTED,
                            !satisfiable(here)
                                    && step.rules()
                                            .anyMatch(rule -> timeline.action(rule) instanceof Step.Open open
                                                    && open.split().branches() == Integer.parseInt(m.group(1)))));
            said(
                    "so they join by",
                    m -> claim(
                            Claim.ROW_IS_JOINED,
                            timeline.node(summary.results().get(0).rule()).orElseThrow()
                                            instanceof Refutation.Cases cases
                                    && timeline.opening(cases.split()) == step.anchor()));
            step.children().stream()
                    .filter(child -> child.detail() == Detail.OUTLINE)
                    .forEach(child -> row(outline, child));
        }

        private boolean shadowHasASolution(OutlineStep step) {
            Step after = timeline.step(step.last() + 1);
            if (!(after.action() instanceof Step.Retreat retreat)
                    || !text.contains("along " + Printer.name(retreat.variable()))) {
                return false;
            }
            List<Term> terms = after.system().stream().map(Fact::term).toList();
            List<Formula> shadow =
                    new ArrayList<>(Elimination.of(retreat.variable(), terms).real());
            terms.stream()
                    .filter(term -> !term.contains(retreat.variable()))
                    .map(Constraint::atMostZero)
                    .forEach(shadow::add);
            timeline.branchPath(step.anchor()).stream()
                    .filter(assumption -> timeline.indexOf(assumption)
                            > timeline.cause(step.last() + 1).orElseThrow())
                    .forEach(assumption -> shadow.add(assumption.shown()));
            return satisfiable(read(Formula.and(shadow)), sigmasAt(step.anchor()));
        }

        /** A dot that the legend calls a solution, or says is in A and B, solves the pair. */
        private void picture(int step, Scene scene) {
            for (Layer.Points points : scene.layers(Layer.Points.class)) {
                text = scene.title() + ": " + points.name();
                said(
                        ": .*(solution|A and B)$",
                        m -> claim(
                                Claim.DOTS_ARE_SOLUTIONS,
                                implies(read(points.set().formula().orElseThrow()), Formula.and(a, b))));
            }
            for (Layer.Line line : scene.layers(Layer.Line.class)) {
                text = scene.title() + ": " + line.label() + " is from " + line.part();
                boolean isAssumed = timeline.branchPath(step).stream()
                        .anyMatch(assumption ->
                                assumption.justification().premises().isEmpty()
                                        && assumption.shown().equals(line.constraint()));
                if (isAssumed) {
                    claim(Claim.ASSUMPTION_HAS_NO_SIDE, line.part() != Part.BOTH);
                }
            }
        }

        /** In the graph and its exports, an inference that is labelled Scale changes its premise. */
        private void labels() {
            Map<Integer, String> conclusions = new HashMap<>();
            for (Derivation.Inference inference : Derivation.of(steps, lemma, 400, BUDGET)) {
                String conclusion = inference.conclusion().toString();
                conclusions.put(inference.step(), conclusion);
                text = inference.rule() + " gives " + conclusion;
                said(
                        "^Scale gives",
                        m -> claim(
                                Claim.SCALE_DIVIDES,
                                !conclusion.equals(
                                        conclusions.get(inference.premises().get(0)))));
            }
        }
    }
}
