package splinterview.explain.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.Renaming;
import splinterview.explain.cuts.RandomLoops;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.VerificationText;
import splinterview.explain.exploration.experiment.Trial;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.testing.Z3;

/** What Rounds says of the samples and of random loops, decided by Z3. */
class RoundClaimsTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final List<Verification> LOOPS = Stream.concat(
                    Samples.all().stream()
                            .map(Sample::exploration)
                            .filter(sample -> sample.source() instanceof Source.Program)
                            .map(sample -> sample.withMostRounds(5)),
                    IntStream.range(0, 40)
                            .mapToObj(seed ->
                                    seed % 4 == 0 ? new RandomLoops(seed).loop() : new RandomLoops(seed).horn()))
            .map(RoundClaimsTest::verify)
            .toList();

    private static Verification verify(Exploration loop) {
        return SolvedExploration.of(loop, BUDGET).verification().orElseThrow();
    }

    private static List<Verification> ending(Class<? extends Verification.Conclusion> kind) {
        List<Verification> loops = LOOPS.stream()
                .filter(loop -> kind.isInstance(loop.conclusion()))
                .toList();
        assertThat(loops)
                .filteredOn(loop -> !loop.contracted().equals(loop.system()))
                .hasSizeGreaterThan(2);
        return loops;
    }

    private static String verdict(Verification loop) {
        return RoundWords.finding(loop, Math.max(0, loop.rounds().size() - 1)).toString();
    }

    private static OwnInvariant.Tested typed(Object text, Verification loop) {
        OwnInvariant own = OwnInvariant.of(text.toString(), loop, BUDGET);
        assertThat(own).as("%s", text).isInstanceOf(OwnInvariant.Tested.class);
        return (OwnInvariant.Tested) own;
    }

    private static StateSet union(List<StateSet> sets, TransitionSystem system) {
        return StateSet.of(
                system.locations(),
                at -> Formula.or(sets.stream().map(set -> set.at(at)).toList()));
    }

    private static boolean isSubset(StateSet set, StateSet other, TransitionSystem system) {
        return system.locations().stream().allMatch(at -> Z3.implies(set.at(at), other.at(at)));
    }

    private static boolean isInvariant(StateSet set, TransitionSystem system) {
        Renaming primed = new Renaming(Location::primed, BUDGET);
        return system.transitions().stream()
                .allMatch(step ->
                        Z3.implies(Formula.and(set.at(step.from()), step.formula()), primed.apply(set.at(step.to()))));
    }

    @Test
    void aFrameAddsAStateOrClosesJustWhereTheRoundSaysSo() {
        int closed = 0;
        for (Verification loop : LOOPS) {
            TransitionSystem system = loop.contracted();
            for (Round round : loop.rounds()) {
                String finding = RoundWords.finding(loop, round.depth()).toString();
                for (int cut = 0; cut < round.frames().size(); cut++) {
                    StateSet before = union(round.frames().subList(0, cut), system);
                    boolean covered = isSubset(round.frames().get(cut), before, system);
                    if (finding.contains("Each frame has a state that those before it lack")) {
                        assertThat(covered).as(finding).isFalse();
                    } else if (finding.contains("Frame " + RoundWords.frameName(cut) + " adds no state")) {
                        assertThat(covered && isInvariant(before, system))
                                .as(finding)
                                .isTrue();
                        closed++;
                    }
                }
            }
        }
        assertThat(closed).isEqualTo(ending(Verification.Safe.class).size());
    }

    @Test
    void everyInvariantThatIsShownIsAcceptedWhenTyped() {
        for (Verification loop : ending(Verification.Safe.class)) {
            List<Object> shown = new ArrayList<>();
            shown.add(VerificationText.of(loop, Integer.MAX_VALUE, BUDGET));
            shown.add(VerificationText.invariant(loop, Integer.MAX_VALUE).orElseThrow());
            Matcher quoted = Pattern.compile("shortens to (.*)\\.").matcher(verdict(loop));
            if (quoted.find()) {
                shown.add(quoted.group(1));
            }
            for (Object text : shown) {
                OwnInvariant.Tested own = typed(text, loop);
                boolean whole = own.states().formulas().size()
                        == loop.system().locations().size();
                assertThat(own.violations()).as("%s", text).isEmpty();
                assertThat(isInvariant(own.states(), whole ? loop.system() : loop.contracted()))
                        .as("%s", text)
                        .isTrue();
            }
        }
    }

    @Test
    void aFrameThatIsTypedIsTheSameSetAndIsJudgedRightly() {
        for (Verification loop : LOOPS) {
            TransitionSystem system = loop.contracted();
            if (system.locations().isEmpty() || loop.rounds().isEmpty()) {
                continue;
            }
            for (StateSet frame : loop.rounds().get(loop.rounds().size() - 1).frames()) {
                String text = RoundWords.states(frame, system).toString();
                OwnInvariant.Tested own = typed(text, loop);
                assertThat(isSubset(own.states(), frame, system) && isSubset(frame, own.states(), system))
                        .as(text)
                        .isTrue();
                assertThat(own.violations().isEmpty()).as(text).isEqualTo(isInvariant(frame, system));
            }
        }
    }

    @Test
    void aTraceHasAsManyStepsAsItsRound() {
        for (Verification loop : ending(Verification.Unsafe.class)) {
            if (loop.rounds().size() > 1) {
                Round last = loop.rounds().get(loop.rounds().size() - 1);
                String steps = RoundWords.title(last).replaceFirst(".*init, (.*), bad", "$1");
                List<String> numbers =
                        RoundWords.stepNumbers(((Verification.Unsafe) loop.conclusion()).trace(), loop.contracted());

                assertThat(Z3.satisfiable(last.sequence().query().formula())).isTrue();
                assertThat(verdict(loop)).contains("A run of " + steps + " reaches");
                assertThat(numbers)
                        .filteredOn(number -> !number.isEmpty())
                        .hasSize(last.depth() + 1)
                        .endsWith("" + last.depth());
            }
        }
    }

    @Test
    void aFailingClauseWithNoPredicateIsAVerdictToo() {
        String horn = "(set-logic HORN)\n(declare-fun p (Int) Bool)\n(assert (forall ((x Int)) (=> (> x 0) false)))";

        assertThat(verdict(verify(Exploration.of(Source.Horn.of(horn))))).startsWith("Unsafe");
    }

    @Test
    void anEntryOfTheRaceFaresAsItDoesOnceClicked() {
        Exploration loop = Samples.named("loop-guide").withMostRounds(4);
        Exploration restricted = loop.withGuide(Guide.NONE.withOnly(List.of("j - 2i")));

        assertThat(Trial.of(RaceEntry.ALL.get(0).appliedTo(loop), Duration.ofHours(1), BUDGET)
                        .verdict())
                .isEqualTo(Trial.Verdict.UNKNOWN);
        for (RaceEntry entry : RaceEntry.ALL) {
            Verification clicked = verify(entry.appliedTo(restricted));
            Trial result = Trial.of(entry.appliedTo(restricted), Duration.ofHours(1), BUDGET);

            assertThat(result.verdict()).as(entry.name()).isEqualTo(Trial.Verdict.SAFE);
            assertThat(result.rounds()).isEqualTo(clicked.rounds().size());
            assertThat(typed(result.result(), clicked).violations()).isEmpty();
        }
    }
}
