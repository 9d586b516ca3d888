package splinterview.cli.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Windows gives Java its arguments in the ANSI code page. A character outside it becomes {@code ?}, or its "best fit",
 * which for ≤, ≥ and ≡ is {@code =}. So {@code x ≤ 3} would be read, silently, as {@code x = 3}.
 */
final class ArgumentsOnWindows {
    /** A question mark, or an equals sign that is no part of a longer sign and does not follow a flag. */
    private static final Pattern SUSPECT = Pattern.compile("\\?|(?<![<>!=:]|^--[a-z]{1,20})=(?![=>])");

    private static final int PATIENCE_SECONDS = 5;

    private ArgumentsOnWindows() {}

    static boolean mayBeMangled(String[] given) {
        return Arrays.stream(given)
                .anyMatch(argument -> SUSPECT.matcher(argument).find());
    }

    /** The command line of this process in Unicode. Where Java does not have it, PowerShell is asked. */
    static Optional<String> commandLine() {
        return ProcessHandle.current().info().commandLine().or(ArgumentsOnWindows::fromPowerShell);
    }

    private static Optional<String> fromPowerShell() {
        String script = "[Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes((Get-CimInstance Win32_Process"
                + " -Filter 'ProcessId=" + ProcessHandle.current().pid() + "').CommandLine))";
        try {
            Process process = new ProcessBuilder("powershell.exe", "-NoProfile", "-NonInteractive", "-Command", script)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                process.destroy();
                return Optional.empty();
            }
            byte[] line =
                    Base64.getMimeDecoder().decode(process.getInputStream().readAllBytes());
            return Optional.of(new String(line, StandardCharsets.UTF_8));
        } catch (IOException | IllegalArgumentException unavailable) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** The last arguments of the command line, if they differ from those given only outside ASCII. */
    static Optional<String[]> restored(String[] given, String commandLine) {
        List<String> all = split(commandLine);
        String[] again =
                all.subList(Math.max(0, all.size() - given.length), all.size()).toArray(String[]::new);
        String wide = String.join("\0", again);
        String narrow = String.join("\0", given);
        boolean same = again.length == given.length && wide.length() == narrow.length();
        for (int i = 0; same && i < wide.length(); i++) {
            same = wide.charAt(i) >= 128 || wide.charAt(i) == narrow.charAt(i);
        }
        return same ? Optional.of(again) : Optional.empty();
    }

    /** By the rules of Microsoft's C runtime: backslashes are special only before a quote. */
    private static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        StringBuilder argument = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (char c : (line + " ").toCharArray()) {
            if (c == '"') {
                argument.setLength(argument.length() - (backslashes + 1) / 2);
                argument.append(backslashes % 2 == 1 ? "\"" : "");
                quoted ^= backslashes % 2 == 0;
                begun = true;
            } else if (quoted || (c != ' ' && c != '\t')) {
                argument.append(c);
                begun = true;
            } else if (begun) {
                arguments.add(argument.toString());
                argument.setLength(0);
                begun = false;
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        return arguments;
    }
}
