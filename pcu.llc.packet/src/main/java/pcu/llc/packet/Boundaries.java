package pcu.llc.packet;

/**
 * Finds where IP packets begin from the lengths of frames alone, since ciphering hides the SNDCP header. A packet that
 * does not fit one frame is cut into frames of the greatest length, and a rest (TS 44.065 6.7.1).
 */
final class Boundaries {
    /** N201-U is at least 140 octets (TS 44.064 8.9.5), so a shorter frame has no sequel. */
    static final int SHORTEST_FULL_FRAME = 140;

    /** The LLC header and check sequence, and the header of a segment. */
    private static final int FRAME_OVERHEAD = 9;

    /** The maximum SDU size of TS 23.107 6.5.1, and the one more octet in the header of a first segment. */
    private static final int LONGEST_PACKET = 1503;

    /** The length of the frames so far, or 0 if the last one ended its packet. */
    private int fullLength;

    private int packetOctets;

    /** Takes the next frame, and tells whether it begins a packet. */
    boolean begins(int frameOctets) {
        int payload = frameOctets - FRAME_OVERHEAD;
        boolean begins = frameOctets > fullLength || packetOctets + payload > LONGEST_PACKET;
        packetOctets = begins ? payload : packetOctets + payload;
        boolean full = begins ? frameOctets >= SHORTEST_FULL_FRAME : frameOctets == fullLength;
        fullLength = full ? frameOctets : 0;
        return begins;
    }
}
