package splinterview.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one solver made of one file.
 *
 * @param verdicts the initials of its answers to the queries, such as {@code "uus"}; empty if one was not answered
 * @param size the symbols in all its interpolants: everything but brackets
 */
record Result(String verdicts, long size, Duration time) {
    private static final Pattern TOKEN = Pattern.compile("[()]|\\|[^|]*+\\||\"[^\"]*+\"|[^\\s()]++");

    /** A response, by its first symbol and the number of its symbols. */
    private record Response(String head, long size, boolean isList) {}

    static Result unanswered(Duration time) {
        return new Result("", 0, time);
    }

    /** A query is answered by interpolants after unsat, or by an error after sat. A check-sat alone is no query. */
    static Result of(String output, int queries, Duration time) {
        StringBuilder verdicts = new StringBuilder();
        long size = 0;
        String status = "";
        for (Response response : responses(output)) {
            boolean error = response.head().equals("error");
            if (!response.isList()) {
                status = response.head();
            } else if (status.equals(error ? "sat" : "unsat")) {
                verdicts.append(status.charAt(0));
                size += error ? 0 : response.size();
            }
        }
        return verdicts.length() < Math.max(1, queries)
                ? unanswered(time)
                : new Result(verdicts.toString(), size, time);
    }

    private static List<Response> responses(String output) {
        List<Response> responses = new ArrayList<>();
        String head = "";
        long size = 0;
        int depth = 0;
        for (Matcher tokens = TOKEN.matcher(output); tokens.find(); ) {
            String token = tokens.group();
            if (token.equals("(") || token.equals(")")) {
                depth += token.equals("(") ? 1 : -1;
            } else if (size++ == 0) {
                head = token;
            }
            if (depth == 0) {
                responses.add(new Response(head, size, token.equals(")")));
                head = "";
                size = 0;
            }
        }
        return responses;
    }

    boolean isAnswered() {
        return !verdicts.isEmpty();
    }

    boolean hasInterpolants() {
        return size > 0;
    }

    /** One line, from a worker to the benchmark. */
    String encode() {
        return verdicts + "," + size + "," + time.toNanos();
    }

    static Result decode(String line) {
        String[] fields = line.split(",", -1);
        return new Result(fields[0], Long.parseLong(fields[1]), Duration.ofNanos(Long.parseLong(fields[2])));
    }
}
