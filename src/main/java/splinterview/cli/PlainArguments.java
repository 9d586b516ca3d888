package splinterview.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.cli.InterpolateCommand.Format;
import splinterview.cli.options.SolverOptions;
import splinterview.engine.VerdictFields;

/**
 * A call of {@code interpolate} with only files, {@code --format} and {@code --timeout}. Programs make such a call for each
 * query, and loading the {@link CommandParser} takes longer than solving a small one.
 */
record PlainArguments(List<String> files, Optional<Format> format, Optional<Duration> timeout) {
    /** Empty for any other call, and for one with a mistake, which the parser reports. */
    static Optional<PlainArguments> of(List<String> arguments) {
        if (!arguments.get(0).equals("interpolate")) {
            return Optional.empty();
        }
        List<String> files = new ArrayList<>();
        Optional<Format> format = Optional.empty();
        Optional<Duration> timeout = Optional.empty();
        for (int i = 1; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            boolean understood = argument.equals("-") || !argument.startsWith("-");
            if (understood) {
                files.add(argument);
            } else if (argument.equals("--format") && i + 1 < arguments.size()) {
                format = format(arguments.get(++i));
                understood = format.isPresent();
            } else if (argument.equals("--timeout") && i + 1 < arguments.size()) {
                timeout = SolverOptions.seconds(arguments.get(++i));
                understood = timeout.isPresent();
            }
            if (!understood) {
                return Optional.empty();
            }
        }
        return files.isEmpty() ? Optional.empty() : Optional.of(new PlainArguments(files, format, timeout));
    }

    private static Optional<Format> format(String word) {
        for (Format format : Format.values()) {
            if (VerdictFields.word(format).equals(word)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }
}
