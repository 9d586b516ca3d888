package splinterview.explain.guess;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.guess.Guess.Grade;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;

class GuessTest {
    private static Guess guess(String sample, String title, String text) {
        SolutionSteps steps = Runs.sample(sample);
        Place place = title.equals("last") ? steps.nearest(Place.END) : Place.at(Runs.step(steps, title));
        assertThat(Guess.isPossible(steps, place)).isTrue();
        return Guess.check(steps, place, text, Budget.unlimited());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            real-shadow;       Proj;           x + 3y <= 2;            RIGHT
            real-shadow;       Proj;           2x + 6y - 5 < 0;        RIGHT
            real-shadow;       Proj;           3y - 2 <= 0;            WRONG
            real-shadow;       Proj;           x + 3y <= 3;            WRONG
            real-shadow;       last;           6x + 1 <= 0;            RIGHT
            real-shadow;       last;           x <= -1 and x != -9999; WRONG
            real-shadow;       last;           x <= -1 and x - 3y < 0; WRONG
            real-shadow;       last;           x * y <= 0;             UNREADABLE
            real-shadow;       last;           '';                     UNREADABLE
            pugh;              last;           7x - 9y <= 4;           WRONG
            loop-invariant;    last;           j = 2i;                 ALSO_VALID
            mixed-splinters;   Splinter i = 0; -3u + x + j_1 + 2 = 0;  RIGHT
            example-5;         HypEq;          x = 3y - 2;             RIGHT
            branching-program; last;           y > -1;                 RIGHT
            branching-program; last;           y >= 1;                 WRONG
            """)
    void grades(String sample, String step, String text, Grade grade) {
        assertThat(guess(sample, step, text).grade()).isEqualTo(grade);
    }

    @Test
    void aWrongGuessGetsItsCounterexample() {
        assertThat(guess("real-shadow", "last", "x <= 0").reply())
                .hasToString("No: “B ∧ I ⊨ ⊥” fails, as x = 0 satisfies both B and I.");
    }

    @Test
    void theCluesAreThePremises() {
        SolutionSteps steps = Runs.sample("real-shadow");
        Outline outline = Outline.of(steps, Place.MAIN);
        assertThat(Guess.clues(outline, outline.containing(Runs.step(steps, "Proj"), Detail.RULES), Budget.unlimited()))
                .map(Object::toString)
                .containsExactly("x + 3y − 2 ≤ 0  [x + 3y − 2 ≤ 0]", "−x ≤ 0  [0 ≤ 0]");
    }

    @Test
    void aChoiceHasNothingToGuess() {
        SolutionSteps steps = Runs.sample("real-shadow");
        assertThat(Guess.isPossible(steps, Place.at(Runs.step(steps, "Choose"))))
                .isFalse();
    }
}
