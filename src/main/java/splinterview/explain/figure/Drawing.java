package splinterview.explain.figure;

import java.util.List;

/** Something that can be drawn part by part. A large one can make its shapes only when they come into view. */
public interface Drawing {
    Rect bounds();

    /** At least the shapes that touch the area, in painting order. */
    List<Shape> within(Rect area);
}
