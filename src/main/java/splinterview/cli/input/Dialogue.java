package splinterview.cli.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import splinterview.syntax.InputLimits;
import splinterview.syntax.TextFiles;

/** A script on a pipe, cut into commands as they come, since its writer may be waiting for each answer. */
public final class Dialogue {
    private static final int LOOK_AHEAD = 4096;

    private final InputStream in;
    private int line = 1;
    private int column;
    private int firstLine;

    private Dialogue(InputStream in) {
        this.in = in;
    }

    /** Empty, with nothing consumed, unless the stream starts like a script in UTF-8. */
    public static Optional<Dialogue> on(InputStream in) throws IOException {
        if (!in.markSupported()) {
            return Optional.empty();
        }
        in.mark(LOOK_AHEAD + 1);
        int first = ' ';
        for (int i = 0; i < LOOK_AHEAD && Character.isWhitespace(first); i++) {
            first = in.read();
        }
        boolean script = (first == '(' || first == ';') && in.read() > 0;
        in.reset();
        return script ? Optional.of(new Dialogue(in)) : Optional.empty();
    }

    /** The line on which the last piece began. */
    int firstLine() {
        return firstLine;
    }

    /** Up to the end of the next command, and indented to the column where it began. Empty at the end. */
    public Optional<String> next() throws IOException {
        ByteArrayOutputStream piece = new ByteArrayOutputStream();
        String margin = " ".repeat(Math.min(column, LOOK_AHEAD));
        firstLine = line;
        int depth = 0;
        int closer = 0;
        for (int c = in.read(); c >= 0 && piece.size() <= InputLimits.FILE_MEGABYTES << 20; c = in.read()) {
            piece.write(c);
            line += c == '\n' ? 1 : 0;
            column = c == '\n' ? 0 : column + 1;
            if (closer != 0) {
                closer = c == closer ? 0 : closer;
            } else if (c == '"' || c == '|' || c == ';') {
                closer = c == ';' ? '\n' : c;
            } else if (c == '(') {
                depth++;
            } else if (c == ')' && --depth <= 0) {
                break;
            }
        }
        return piece.size() == 0 ? Optional.empty() : Optional.of(margin + TextFiles.decode(piece.toByteArray()));
    }
}
