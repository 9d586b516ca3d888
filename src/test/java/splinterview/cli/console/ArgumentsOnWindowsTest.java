package splinterview.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgumentsOnWindowsTest {
    @Test
    void onlyWhatTheCodePageCanProduceIsSuspect() {
        assertThat(ArgumentsOnWindows.mayBeMangled(new String[] {"check", "--format=json", "x <= 3 => y != 1"}))
                .isFalse();
        assertThat(ArgumentsOnWindows.mayBeMangled(new String[] {"x = 3"})).isTrue();
        assertThat(ArgumentsOnWindows.mayBeMangled(new String[] {"x ? 3"})).isTrue();
    }

    @Test
    void signsAreRestoredFromTheCommandLine() {
        String line = "\"C:\\Program Files\\java.exe\" -jar s.jar check \"C:\\my dir\\\\\" \"\\\"a b\\\" ≤ 3 ∧ y ≠ 1\"";
        String[] given = {"check", "C:\\my dir\\", "\"a b\" = 3 ? y ? 1"};
        assertThat(ArgumentsOnWindows.restored(given, line).orElseThrow())
                .containsExactly("check", "C:\\my dir\\", "\"a b\" ≤ 3 ∧ y ≠ 1");
        assertThat(ArgumentsOnWindows.restored(given, "java @arguments")).isEmpty();
    }
}
