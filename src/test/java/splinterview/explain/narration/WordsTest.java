package splinterview.explain.narration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.narration.Explanation.Kind;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Solving;

class WordsTest {
    private static final List<InterpolationSystem> SYSTEMS = List.of(
            InterpolationSystem.GUARDED,
            InterpolationSystem.ROUNDING,
            InterpolationSystem.DUAL,
            InterpolationSystem.PAPER);

    private final Set<String> titles = new HashSet<>();

    private static String words(String sample, String title) {
        SolutionSteps steps = Runs.sample(sample);
        return Words.of(steps, Place.at(Runs.step(steps, title)), Budget.unlimited())
                .toString();
    }

    @Test
    void anInexactProjectionShowsItsThinPart() {
        assertThat(words("first-splinters", "Proj"))
                .contains("3·(x + 3y − 2) + 3·(x − 3y + 1) ≤ 0", "inexact", "−8 ≤ 6x − 3 ≤ 0", "does not need");
    }

    @Test
    void aHoleShowsTheGap() {
        assertThat(words("first-splinters", "A hole")).contains("x = 0 satisfies it", "1/3 ≤ y ≤ 2/3");
    }

    @Test
    void aSplitShowsHowSFollows() {
        assertThat(words("mixed-splinters", "Splin")).contains("b = 3", "n = 5", "⌊(15 − 5 − 3)/5⌋ = 1", "mixed");
        assertThat(words("first-splinters", "Splin")).contains("A’s own", "joined by ∨");
    }

    @Test
    void aHandoverShowsItsGuard() {
        assertThat(words("substitution-crosses-sides", "Tighten")).contains("handed over to B", "−y + 1 ≤ 0  ∧  I");
    }

    @Test
    void slackIsMentionedOnlyWhereItMovesTheBoundary() {
        Exploration gap = Runs.pair("x <= 0", "x >= 5");
        SolutionSteps moved = Runs.steps(gap.withSettings(gap.settings().withSlack(BigInteger.TWO)));
        assertThat(Words.of(moved, moved.nearest(Place.END), Budget.unlimited()).toString())
                .contains("the slack moves", "x ≤ 2");
        assertThat(words("real-shadow", "Close")).doesNotContain("slack");
    }

    @Test
    void aSplitThatALimitCutsShortIsNotCalledRefuted() {
        CutProof whole = Runs.sample("first-splinters").solution();
        Set<String> notes = new HashSet<>();
        for (int ticks = 1; ticks < 200; ticks++) {
            CutProof cut = Solving.pair(
                    whole.run().problem(), whole.settings(), Budget.unlimited().part(ticks));
            Outline outline = Outline.of(SolutionSteps.of(cut), Place.MAIN);
            outline.steps(Detail.OUTLINE).stream()
                    .filter(step -> step.kind() == OutlineStep.Kind.SPLIT
                            && outline.timeline().proof().isEmpty())
                    .forEach(
                            split -> notes.add(Summary.of(outline, split).note().toString()));
        }
        assertThat(notes).containsExactly("2 splinters and the rest; the search stopped at a limit");
    }

    @Test
    void aStepOfThePaperDoesNotClaimToDivide() {
        Outline outline = Outline.of(Runs.sample("example-4"), Place.MAIN);
        OutlineStep substitution = outline.containing(Runs.step(outline.solution(), "ElimEq"), Detail.STEPS);
        assertThat(Summary.of(outline, substitution).note()).hasToString("then Tighten");
        assertThat(Words.of(outline, substitution, Budget.unlimited()).toString())
                .contains("6y ≤ 0")
                .doesNotContain("common factor");
    }

    @Test
    void aRenameShowsItsRemainders() {
        assertThat(words("mod-hat", "Rename")).contains("7 → −1,  12 → −4,  −31 → 1", "σ₁ = −x − 2y + 4");
    }

    @Test
    void everyArithmeticStepHasWordsWhoseSumsAddUp() {
        for (int seed = 0; seed < 120; seed++) {
            SolverSettings settings = Runs.OMEGA
                    .withSystem(SYSTEMS.get(seed % SYSTEMS.size()))
                    .withStrategy(seed % 3 == 0 ? SearchStrategy.FAST : SearchStrategy.OMEGA);
            explainAll(Runs.steps(new Generator(seed).pair(2, 4), settings), Place.MAIN);
        }
        Exploration pugh = Samples.named("pugh");
        explainAll(Runs.steps(pugh.withSettings(SolverSettings.DEFAULT.withStrategy(SearchStrategy.FAST))), Place.MAIN);
        assertThat(titles)
                .contains("HypIn", "HypEq", "Proj", "ElimEq", "Sum", "Tighten", "Scale", "Rename", "Splin", "Close")
                .contains("Comb", "Branch", "A hole", "A solution", "The rest branch", "The second case");
    }

    @Test
    void everyClauseAndLemmaStepHasWords() {
        for (int seed = 0; seed < 60; seed++) {
            SolverSettings settings = SolverSettings.DEFAULT
                    .withSystem(SYSTEMS.get(seed % SYSTEMS.size()))
                    .withLabelling(List.of(Labelling.values()).get(seed % 3));
            SolutionSteps steps = Runs.steps(new BooleanGenerator(seed).pair(), settings);
            explainAll(steps, Place.MAIN);
            for (int step = 0; step < steps.clauses().size(); step++) {
                explainAll(steps, step);
            }
        }
        assertThat(titles).contains("Hyp", "Lemma", "Res", "Close");
    }

    private void explainAll(SolutionSteps steps, int lemma) {
        for (int step = 0; step < Math.min(150, steps.size(lemma)); step++) {
            Explanation words = Words.of(steps, new Place(lemma, step), Budget.unlimited());
            String rule = words.title().toString().replaceAll(":.*", "");
            titles.add(rule);
            assertThat(words.what()).isNotEmpty();
            assertThat(words.toString()).doesNotContain("{}", "Optional", "null");
            if (words.title().toString().matches("(Proj|Sum):.*|ElimEq: subst.*")) {
                checkSum(words.what());
                if (steps.solution().settings().system() != InterpolationSystem.PAPER
                        && !words.toString().contains("A has no part")) {
                    checkSum(words.interpolation());
                }
            }
        }
    }

    /** The combination, read back and multiplied out by the parser, is the result printed below it. */
    private static void checkSum(List<Explanation.Line> lines) {
        String combination = first(lines, Kind.FORMULA);
        String result = first(lines, Kind.RESULT);
        if (!(combination + result).matches(".*[/…].*")) {
            assertThat(Itp.formula(combination)).as(combination).isEqualTo(Itp.formula(result));
        }
    }

    private static String first(List<Explanation.Line> lines, Kind kind) {
        return lines.stream()
                .filter(line -> line.kind() == kind)
                .findFirst()
                .orElseThrow()
                .text()
                .toString();
    }
}
