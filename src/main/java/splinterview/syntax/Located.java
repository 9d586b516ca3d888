package splinterview.syntax;

/** Something that was read, with the offsets of its characters in the text. */
public interface Located {
    int start();

    int end();
}
