package splinterview.syntax.source;

/**
 * The headers {@code only:}, {@code forbid:}, {@code ignore:} and {@code guide:} of a problem file, as typed. An absent
 * one is empty, and a repeated one has a line for each time.
 *
 * @param guide empty, {@code none} or {@code auto}
 */
public record GuideHeaders(String only, String forbid, String ignore, String guide) {
    public static final GuideHeaders NONE = new GuideHeaders("", "", "", "");
}
