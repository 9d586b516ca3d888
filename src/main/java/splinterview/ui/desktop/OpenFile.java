package splinterview.ui.desktop;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import splinterview.explain.exploration.AtomicFile;
import splinterview.explain.exploration.saved.DamagedFile;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.explain.exploration.saved.SavedExploration;
import splinterview.limits.LimitReached;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.TextFiles;

/**
 * The file that a document comes from.
 *
 * @param digest of its bytes when they were last read or written, by which a change from outside is noticed
 */
record OpenFile(Path path, OpenedFile.Kind kind, String digest) {
    /** A file as it has just been read. */
    record Contents(OpenFile file, OpenedFile opening) {}

    /** Reports a file that cannot be read as a {@link LimitReached}, whose reason {@link Background} passes on. */
    static Contents read(Path path) {
        try {
            // The digest comes first, so that a write in between counts as a later change.
            String digest = digest(path).orElse("");
            OpenedFile opening = OpenedFile.of(name(path), TextFiles.read(path));
            return new Contents(new OpenFile(path, opening.kind(), digest), opening);
        } catch (IOException | SyntaxError | DamagedFile failure) {
            throw new LimitReached(String.valueOf(failure.getMessage()));
        }
    }

    /** Reports a failure as {@link #read} does. */
    static OpenFile write(Path path, OpenedFile.Kind kind, SavedExploration saved) {
        try {
            byte[] bytes = FileKind.text(kind, saved)
                    .orElseThrow(() -> new IOException("this kind of file cannot hold the text as it is typed; save as "
                            + ExplorationFile.EXTENSION + ", or use Export"))
                    .getBytes(StandardCharsets.UTF_8);
            AtomicFile.write(path, bytes);
            return new OpenFile(path, kind, HexFormat.of().formatHex(sha256().digest(bytes)));
        } catch (IOException failure) {
            throw new LimitReached(String.valueOf(failure.getMessage()));
        }
    }

    /** Empty if no ordinary file can be read there. */
    static Optional<String> digest(Path path) {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(path), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Optional.of(HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java platform has SHA-256", absent);
        }
    }

    /** Whether writing the file would overwrite what another program has written. */
    boolean isChangedOutside() {
        return digest(path).filter(now -> !now.equals(digest)).isPresent();
    }

    String name() {
        return name(path);
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
