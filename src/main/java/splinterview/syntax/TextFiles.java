package splinterview.syntax;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else Windows-1252. Every
 * line break becomes a line feed. The message of an {@link IOException} is for the user, and does not name the file.
 */
public final class TextFiles {
    private static final int MOST_BYTES = InputLimits.FILE_MEGABYTES << 20;
    private static final int BYTES_TO_LOOK_AT = 4096;

    /** A file past {@link InputLimits#FILE_MEGABYTES}. */
    public static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1L;

        private TooLarge() {
            super("the file is larger than " + InputLimits.FILE_MEGABYTES + " MB; split it into its queries");
        }
    }

    private TextFiles() {}

    public static String read(Path file) throws IOException {
        try (InputStream in = open(file)) {
            return read(in);
        }
    }

    /** A plain stream is much the quicker on small files, but does not say why it fails, and needs an exact name. */
    private static InputStream open(Path file) throws IOException {
        if (file.getFileSystem() == FileSystems.getDefault() && file.toString().indexOf('\uFFFD') < 0) {
            try {
                return new FileInputStream(file.toFile());
            } catch (FileNotFoundException unexplained) {
                return openChannel(file);
            }
        }
        return openChannel(file);
    }

    private static InputStream openChannel(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("this is a folder; name the files in it");
        }
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException missing) {
            throw new IOException("there is no such file", missing);
        } catch (AccessDeniedException denied) {
            throw new IOException("you may not read this file", denied);
        }
    }

    public static String read(InputStream in) throws IOException {
        return decode(in.readNBytes(MOST_BYTES + 1));
    }

    public static String decode(byte[] bytes) throws IOException {
        if (bytes.length > MOST_BYTES) {
            throw new TooLarge();
        }
        String text;
        try {
            text = encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            boolean marked =
                    startsWith(bytes, 0xEF, 0xBB, 0xBF) || !encoding(bytes).equals(StandardCharsets.UTF_8);
            text = new String(bytes, marked ? encoding(bytes) : Charset.forName("windows-1252"));
        }
        // Some programs pad a file with zeros, or end it with DOS's end-of-file mark.
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        text = text.substring(text.startsWith("\uFEFF") ? 1 : 0, end);
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
            throw new IOException("this is not a text file; save the problem as plain text");
        }
        return text.indexOf('\r') < 0 ? text : text.replaceAll("\r\r?\n|\r", "\n");
    }

    /** Without a mark, the zero bytes of the ASCII characters tell the width and the byte order. */
    private static Charset encoding(byte[] bytes) {
        int[] zeros = new int[4];
        int units = Math.min(bytes.length, BYTES_TO_LOOK_AT) / 4;
        for (int i = 0; i < 4 * units; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || (zeros[3] == units && 2 * zeros[2] > units && bytes[0] != 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || (zeros[0] == units && 2 * zeros[1] > units && bytes[3] != 0)) {
            return Charset.forName("UTF-32BE");
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (startsWith(bytes, 0xFF, 0xFE) || (odd > units / 2 && odd > 4 * even)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || (even > units / 2 && even > 4 * odd)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
