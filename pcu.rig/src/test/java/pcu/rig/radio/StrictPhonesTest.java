package pcu.rig.radio;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import pcu.api.Direction;
import pcu.io.ConnectionListener;
import pcu.rig.Rig;
import pcu.rig.radio.AirLog.Down;
import pcu.sim.air.LossyChannel;
import pcu.sim.air.Rule;
import pcu.sim.bts.Jammer;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;

/** The simulator notices each broken rule. The PCU is made to break them by lies, or its blocks are altered. */
class StrictPhonesTest extends OnTheAir {
    @Test
    void aUsfOverAnotherPhonesPoll() {
        serve(ONE_PDCH);
        addUploading(1, this::gprs);
        add(gprs()).download();
        alter(block -> true, octets -> set(octets, 0, octets[0] & ~7));
        expect(Rule.ONE_UPLINK_OWNER);
    }

    @Test
    void aBlockBeyondTheWindow() {
        serve(ONE_PDCH);
        add(egprs()).download();
        alter(Down::isData, octets -> set(octets, 3, octets[3] ^ 1));
        expect(Rule.WINDOW);
    }

    @Test
    void aRepeatWithOtherContent() {
        serve(ONE_PDCH);
        add(gprs()).sendDown(100);
        AtomicInteger stamp = new AtomicInteger();
        alter(Down::isData, octets -> set(octets, 10, stamp.incrementAndGet()));
        expect(Rule.RETRANSMISSION_FAMILY);
    }

    @Test
    void aPuncturingSchemeThatNeverChanges() {
        serve(ONE_PDCH, "mcs max 1");
        cell.addPhone(egprs(), new LossyChannel(1).blockLoss(Direction.UPLINK, 1))
                .sendDown(20);
        alter(Down::isData, octets -> set(octets, 3, (octets[3] & ~0x1e) | 11 << 1));
        expect(Rule.PUNCTURING);
    }

    @Test
    void aLengthIndicatorThatRunsPastItsBlock() {
        serve(ONE_PDCH);
        add(gprs()).sendDown(15);
        alter(Down::isData, octets -> set(octets, 3, 0xfd));
        expect(Rule.DECODABLE);
    }

    @Test
    void aFinalAckInTheMiddleOfAnUpload() {
        serve(ONE_PDCH);
        add(gprs()).upload();
        alter(Down::isAck, octets -> set(octets, 3, octets[3] | 0x20));
        expect(Rule.TRUE_ACKNOWLEDGEMENT);
    }

    @Test
    void aGprsPhoneLeftAmongEgprsBlocks() {
        serve(ONE_PDCH);
        addUploading(1, this::gprs);
        alter(block -> true, octets -> set(set(new byte[27], 0, octets[0] & 7), 3, 11 << 1));
        expect(Rule.GPRS_BLOCK_EVERY_18);
    }

    @Test
    void moreTimeslotsThanTheClassHas() {
        serve(FOUR_PDCHS, "multislot-class default 12");
        Handset phone = add(gprs().multislotClass(2));
        phone.subscriber().setProfile(DownlinkProfile.DEFAULT.withoutCapability());
        phone.download();
        expect(Rule.MULTISLOT_CLASS, Rule.ANSWERABLE_POLL);
    }

    @Test
    void theUsfOfAGprsPhoneIn8Psk() {
        serve(ONE_PDCH);
        addUploading(1, this::gprs);
        alter(block -> true, octets -> set(set(new byte[60], 0, octets[0] & 7), 3, 4 << 1));
        expect(Rule.ANNOUNCED_FEATURE);
    }

    @Test
    void aGprsBlockInAnEgprsTbf() {
        serve(ONE_PDCH);
        add(egprs()).download();
        alter(Down::isData, octets -> new byte[23]);
        expect(Rule.TBF_MODE);
    }

    @Test
    void theTfiAndUsfOfAPhoneThatStillHoldsThem() {
        serve(ONE_PDCH);
        Handset first = addUploading(1, this::gprs).get(0);
        run(500);
        cell.radio().suspend(cell.radio().addPhone(gprs().tlli(first.radio().tlli())));
        add(gprs()).upload();
        expect(Rule.UNIQUE_TFI, Rule.UNIQUE_USF);
    }

    @Test
    void aTrainingSequenceThatTheCellDoesNotUse() {
        serve(ONE_PDCH);
        add(gprs()).sendDown(100);
        run(1);
        cell.reconfigure(spec -> spec.bsic(1));
        expect(Rule.REAL_CHANNEL);
    }

    @Test
    void aRequestWithoutAnAnswer() {
        serve(ONE_PDCH);
        rig.pcu.uninstall("pcuif");
        expect(Rule.ONE_ANSWER_PER_REQUEST);
    }

    @Test
    void aMessageOfTheWrongSize() throws IOException {
        serve(ONE_PDCH);
        rig.loop
                .connect(Rig.SOCKET, new ConnectionListener() {
                    @Override
                    public void onPacket(byte[] packet, int length) {}

                    @Override
                    public void onClosed(String reason) {}
                })
                .send(new byte[100], 100);
        expect(Rule.PCUIF_FORMAT);
    }

    /** These runs are meant to go wrong. */
    @AfterEach
    @Override
    void nothingWentWrong() {
        rig.close();
    }

    private void expect(Rule... rules) {
        for (Rule rule : rules) {
            until(() -> rig.bed.bts().violations().count(rule) > 0);
        }
    }

    private static byte[] set(byte[] octets, int index, int value) {
        octets[index] = (byte) value;
        return octets;
    }

    private void alter(Predicate<Down> which, UnaryOperator<byte[]> change) {
        cell.radio().jam(new Jammer() {
            @Override
            public boolean losesDownlink(int timeslot, DownlinkBlock block) {
                if (which.test(Down.of(0, timeslot, block))) {
                    byte[] octets = change.apply(block.octets().toArray());
                    block.parse(block.frame(), octets, 0, octets.length);
                }
                return false;
            }
        });
    }
}
