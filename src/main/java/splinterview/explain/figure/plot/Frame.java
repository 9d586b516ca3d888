package splinterview.explain.figure.plot;

import java.math.BigDecimal;
import java.math.BigInteger;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Slice;
import splinterview.explain.geometry.ViewBounds;

/**
 * The part of a slice that is in view, whatever the size of the picture. Its centre is (u + du, v + dv).
 *
 * @param width so many units across are in view, at least
 * @param height so many units up are in view, at least
 * @param aspect the length of a unit across over that of a unit up
 */
public record Frame(BigInteger u, BigInteger v, double du, double dv, double width, double height, double aspect) {
    private static final double NARROWEST = 1.5;
    private static final double WIDEST = 1e45;

    /** Up to this span the lattice is square; a larger, oblong box is stretched to fill the picture. */
    private static final double SQUARE_UP_TO = 48;

    /** Keeps the offsets below 1, so that they stay precise however far the frame travels. */
    public Frame {
        u = u.add(whole(du));
        v = v.add(whole(dv));
        du -= Math.floor(du);
        dv -= Math.floor(dv);
    }

    static BigInteger whole(double value) {
        return new BigDecimal(Math.floor(value)).toBigInteger();
    }

    /** Around what matters in the slice. */
    public static Frame of(Scene scene, Slice slice) {
        ViewBounds box = ViewBounds.of(scene, slice);
        double across = box.right().subtract(box.left()).doubleValue();
        double up = box.top().subtract(box.bottom()).doubleValue();
        // A set with no boundary line may be periodic, and needs room to show its pattern.
        boolean patterned = scene.layers(Layer.Line.class).isEmpty();
        double room = patterned ? 1.6 : 1.15;
        double width = Math.max(patterned ? 17 : slice.up().isEmpty() ? 9 : 7, room * across + 3);
        double height = Math.max(patterned ? 9 : 4.4, room * up + 2.4);
        double aspect = Math.max(width, height) <= SQUARE_UP_TO ? 1 : 1.4 * height / width;
        return new Frame(box.left(), box.bottom(), across / 2, up / 2, width, height, aspect);
    }

    /** With the centre moved by so many units. */
    public Frame moved(double across, double up) {
        return new Frame(u, v, du + across, dv + up, width, height, aspect);
    }

    /** Magnified about the point that lies so many units from the centre. */
    public Frame zoomed(double wanted, double across, double up) {
        double most = Math.max(width, height);
        double factor = Math.max(most / WIDEST, Math.min(wanted, most / NARROWEST));
        Frame moved = moved(across * (1 - 1 / factor), up * (1 - 1 / factor));
        return new Frame(moved.u, moved.v, moved.du, moved.dv, width / factor, height / factor, aspect);
    }

    /** The distance between the centres, in units. */
    public double distance(Frame other) {
        return Math.hypot(u.subtract(other.u).doubleValue(), v.subtract(other.v).doubleValue());
    }

    /** Part of the way to another frame, at a finite distance. */
    public Frame towards(Frame target, double fraction) {
        double across = u.subtract(target.u).doubleValue() + du - target.du;
        double up = v.subtract(target.v).doubleValue() + dv - target.dv;
        if (fraction >= 1) {
            return target;
        }
        double left = 1 - fraction;
        return new Frame(
                target.u,
                target.v,
                target.du + left * across,
                target.dv + left * up,
                left * width + fraction * target.width,
                left * height + fraction * target.height,
                Math.pow(aspect, left) * Math.pow(target.aspect, fraction));
    }
}
