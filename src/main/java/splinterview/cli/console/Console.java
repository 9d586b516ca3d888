package splinterview.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The three standard streams. On a console that is not UTF-8, mathematics is spelt in ASCII. */
public final class Console {
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final Charset charset;

    public Console(InputStream in, OutputStream out, OutputStream err, Charset charset) {
        this.in = in;
        this.out = new PrintStream(out, false, charset);
        this.err = new PrintStream(err, false, charset);
        this.charset = charset;
    }

    public static Console system() {
        // Java 17 has only the second property, and sets it only for a terminal.
        String name = System.getProperty(
                "stdout.encoding",
                System.getProperty(
                        "sun.stdout.encoding", Charset.defaultCharset().name()));
        Charset charset;
        try {
            charset = name.equals("cp65001") ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            charset = Charset.defaultCharset();
        }
        return new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err, charset);
    }

    public InputStream in() {
        return in;
    }

    public boolean isUnicode() {
        return charset.equals(StandardCharsets.UTF_8);
    }

    /** Lines for a person. */
    public void print(String text) {
        write(out, spelt(text), charset);
    }

    /** Lines for a program: in UTF-8 whatever the console, since names must come back as they went in. */
    public void emit(String text) {
        emit(text, false);
    }

    public void emit(String text, boolean toStandardError) {
        write(toStandardError ? err : out, text, StandardCharsets.UTF_8);
    }

    public void complain(String text) {
        write(err, spelt(text), charset);
    }

    /** Whether the output could not be written, as when its reader has gone or the disk is full. */
    public boolean isBroken() {
        return out.checkError();
    }

    private String spelt(String text) {
        return isUnicode() ? text : Ascii.of(text, charset.newEncoder());
    }

    private static void write(PrintStream stream, String text, Charset encoding) {
        String lines = (text + "\n").replace("\n", System.lineSeparator());
        stream.writeBytes(lines.getBytes(encoding));
        stream.flush();
    }
}
