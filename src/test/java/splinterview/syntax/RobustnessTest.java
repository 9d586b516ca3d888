package splinterview.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Side;
import splinterview.syntax.itp.ConstantEdits;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.itp.ItpFile;
import splinterview.syntax.smtlib.Script;

/** Damaged and oversized input gives a result or a located error, and nothing else. */
class RobustnessTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 6000);

    private static final String PROBLEM = """
            title: t
            order: x , e2
            A:
            27 <= 11 x + 13 e2 <= 45 # c
            3 \\mid x + 1 or not ( p <-> x mod 3 = 2 ) -> | x | != 10 ^ 2
            x ≡ 2 ( mod 3 ) , ite ( p , x , - 1 ) = \\frac { x } { 2 }
            B:
            ∃ j ∈ { 0 .. 3 } . ⌈ ( t - j ) / 4 ⌉ > x div 2 where t := 2 x
            \\text { and } x_{1} \\le "a b" $ &
            """;
    private static final String SCRIPT = """
            ( declare-const x Int ) ( declare-fun p ( ) Bool ) ( define-fun f ( ( a Int ) ) Int ( * 2 a ) ) ; c
            ( define-sort S ( ) Int ) ( push 1 ) ( set-option :print-success true ) ( echo "s" )
            ( assert ( ! ( let ( ( y ( f x ) ) ) ( distinct y ( mod x 3 ) ( abs ( - 1 ) ) ) ) :named A ) )
            ( assert ( ! ( => p ( ( _ divisible 2 ) ( ite p x ( div x 2 ) ) ) ) :named |B| ) ) ( check-sat )
            ( get-interpolants A ( and B ) ) ( get-interpolant ( A ) ) ( get-value ( x ) ) ( pop 1 )
            ( get-interpolant I ( = ( mod x 2 ) 0 ) ) ( get-interpolant-next ) ( check-sat-assuming ( ( as p Bool ) ) )
            """;

    /** Deletes, repeats, swaps and glues words, and puts in stray characters. */
    private static String damaged(String text, Random random) {
        List<String> words = new ArrayList<>(List.of(text.split("(?<=[ \n])")));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !words.isEmpty(); edits--) {
            int at = random.nextInt(words.size());
            String other = words.get(random.nextInt(words.size()));
            switch (random.nextInt(8)) {
                case 0, 1 -> words.remove(at);
                case 2 -> words.add(at, other);
                case 3, 4 -> words.set(at, other);
                case 5 -> words.set(at, words.get(at).strip());
                case 6 -> words.add(at, Character.toString(random.nextInt(random.nextBoolean() ? 128 : 0x1D800)));
                default ->
                    words.subList(at, Math.min(words.size(), at + random.nextInt(40)))
                            .clear();
            }
        }
        return String.join("", words);
    }

    private static void fuzz(String clean, Consumer<String> reader) {
        reader.accept(clean);
        Random random = new Random(1);
        int accepted = DeepStack.call(() -> {
            int count = 0;
            for (int round = 0; round < ROUNDS; round++) {
                String text = damaged(clean, random);
                try {
                    reader.accept(text);
                    count++;
                } catch (SyntaxError error) {
                    assertThat(error.offset()).as(text).isBetween(0, text.length() - error.length());
                    assertThat(error.length()).as(text).isNotNegative();
                } catch (RuntimeException crash) {
                    throw new AssertionError(text, crash);
                }
            }
            return count;
        });
        assertThat(accepted).isBetween(ROUNDS / 100, ROUNDS - ROUNDS / 100);
    }

    @Test
    void problemFilesAreFuzzed() {
        RandomFormulas points = new RandomFormulas(1);
        fuzz(PROBLEM, text -> {
            assertThat(Itp.tokens(text)).isSortedAccordingTo((s, t) -> s.start() - t.start());
            ConstantEdits.numbers(text);
            ItpFile file = ItpFile.read(text);
            assertThat(ItpFile.read(file.write()).order()).isEqualTo(file.order());
            for (Side side : Side.values()) {
                Formula formula = Itp.file(text, Budget.unlimited()).formula(side);
                Model point = points.point();
                assertThat(point.satisfies(Itp.formula(Printer.READABLE.string(formula))))
                        .as(text)
                        .isEqualTo(point.satisfies(formula));
                assertThat(Itp.file(file.write(), Budget.unlimited()).formula(side))
                        .as(text)
                        .isEqualTo(formula);
            }
        });
    }

    @Test
    void scriptsAreFuzzed() {
        fuzz(SCRIPT, text -> {
            Script.tokens(text);
            Script.read(text, Budget.unlimited());
        });
    }

    @Test
    void anyBytesAreTextOrAreRefused() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = new byte[random.nextInt(12)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) List.of(0, 0, 0xFF, 0xFE, 0xEF, 0xBB, 0xBF, 0xD8, 13, 65)
                        .get(random.nextInt(10))
                        .intValue();
            }
            try {
                assertThat(TextFiles.decode(bytes)).doesNotContain("\0", "\r");
            } catch (IOException refused) {
                assertThat(refused).hasMessageContaining("not a text file");
            }
        }
    }

    private static Script script(String commands) {
        return Script.read("(declare-const x Int)" + commands, Budget.unlimited());
    }

    @Test
    void deepInputIsRead() {
        int depth = 20_000;
        assertThat(Itp.formula("(".repeat(depth) + "x <= 0" + ")".repeat(depth)))
                .isEqualTo(Itp.formula("x <= 0"));
        Script lets = script("(assert " + "(let ((x (+ x 1))) ".repeat(depth) + "(= x 0)" + ")".repeat(depth + 1));
        assertThat(lets.assertions().get(0).assertion().formula()).isEqualTo(Itp.formula("x + 20000 = 0"));
    }

    @Test
    void inputPastALimitIsRefusedWithItsPlace() {
        String numbers = IntStream.range(0, 1500).mapToObj(i -> " " + i).collect(Collectors.joining());
        String squares = "(let ((n 10)) " + "(let ((n (* n n))) ".repeat(30) + "(= x n)" + ")".repeat(31);
        List<Runnable> readings = List.of(
                () -> Itp.formula("-".repeat(InputLimits.NESTING + 1) + "x = 0"),
                () -> Itp.formula("x = " + "9".repeat(InputLimits.DIGITS + 1)),
                () -> Itp.formula("x = 9^9^9"),
                () -> Itp.formula("∃ i ∈ {0..1000}. ∃ j ∈ {0..1000}. x = i + j"),
                () -> script("(".repeat(InputLimits.NESTING + 1)),
                () -> script("(assert (distinct" + numbers + "))"),
                () -> script("(assert " + squares + ")"));
        for (Runnable reading : readings) {
            assertThatThrownBy(reading::run)
                    .isInstanceOfSatisfying(
                            SyntaxError.class,
                            error -> assertThat(error.isLimit()).isTrue());
        }
        assertThatThrownBy(() -> TextFiles.decode(new byte[(InputLimits.FILE_MEGABYTES << 20) + 1]))
                .isInstanceOf(TextFiles.TooLarge.class);
    }

    @Test
    void readingKeepsItsBudget() {
        assertThatThrownBy(() -> Itp.file(
                        "B:\nA:" + "x <= 0\n".repeat(1000), Budget.unlimited().part(500)))
                .isInstanceOf(LimitReached.class);
        assertThatThrownBy(() -> Script.read(
                        "(assert true)".repeat(1000), Budget.unlimited().part(500)))
                .isInstanceOf(LimitReached.class);
    }
}
