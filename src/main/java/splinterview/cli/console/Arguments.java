package splinterview.cli.console;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Accents and symbols in arguments. With no locale set, as in a container or a cron job, Java on Linux takes the command
 * line and file names for ASCII, although they are UTF-8.
 */
public final class Arguments {
    private static final char LOST = '\uFFFD';
    private static final String WORKING_FOLDER = "/proc/self/cwd";

    private Arguments() {}

    /** The arguments, read again from the operating system if Java may have lost characters of them. */
    public static String[] recovered(String[] given) {
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            return onWindows(given);
        }
        if (String.join("", given).indexOf(LOST) < 0) {
            return given;
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
            String[] again = Arrays.copyOfRange(all, Math.max(0, all.length - 1 - given.length), all.length - 1);
            return ascii(again).equals(ascii(given)) ? again : given;
        } catch (IOException notLinux) {
            return given;
        }
    }

    private static String[] onWindows(String[] given) {
        if ("UTF-8".equals(System.getProperty("sun.jnu.encoding")) || !ArgumentsOnWindows.mayBeMangled(given)) {
            return given;
        }
        return ArgumentsOnWindows.commandLine()
                .flatMap(line -> ArgumentsOnWindows.restored(given, line))
                .orElseGet(() -> {
                    Console.system()
                            .complain(
                                    "warning: Windows turns the signs for at most and at least into = in an argument; type <= and >=");
                    return given;
                });
    }

    private static String ascii(String[] arguments) {
        return String.join("\0", arguments).replaceAll("\\P{ASCII}", "");
    }

    public static Path path(String name) {
        boolean lostFolder = System.getProperty("user.dir", "").indexOf(LOST) >= 0 && !name.startsWith("/");
        try {
            return lostFolder && Files.exists(Path.of(WORKING_FOLDER)) ? Path.of(WORKING_FOLDER, name) : Path.of(name);
        } catch (InvalidPathException invalid) {
            if (!Files.exists(Path.of(WORKING_FOLDER)) || name.indexOf(0) >= 0) {
                throw Failure.badInput("this is not a file name: " + invalid.getReason());
            }
            // A URI gives the bytes of a name directly.
            byte[] bytes = (name.startsWith("/") ? name : WORKING_FOLDER + "/" + name).getBytes(StandardCharsets.UTF_8);
            return Path.of(URI.create(
                    "file://" + HexFormat.of().withPrefix("%").formatHex(bytes).replace("%2f", "/")));
        }
    }
}
