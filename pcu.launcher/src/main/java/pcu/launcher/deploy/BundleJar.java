package pcu.launcher.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import pcu.launcher.files.Failures;

/** A jar that was read from end to end and found to be a whole bundle. */
record BundleJar(Path file, String symbolicName, Version version, long checksum) {
    private static final long MAX_UNPACKED_OCTETS = 256 << 20;
    private static final int MAX_MANIFEST_OCTETS = 1 << 20;

    static BundleJar read(Path file) throws BundleException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            long checksum = checkEntries(jar);
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                throw new BundleException("it is no OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
            name = name.split(";", 2)[0].strip();
            if (!name.matches("\\w[\\w.-]*")) {
                throw new BundleException("its Bundle-SymbolicName is not a valid name");
            }
            return new BundleJar(
                    file, name, Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)), checksum);
        } catch (IOException e) {
            throw new BundleException("it is broken or only partly copied (" + Failures.describe(e) + ")");
        } catch (IllegalArgumentException e) {
            throw new BundleException("it is malformed (" + e.getMessage() + ")");
        }
    }

    /** The JDK checks no checksum when it loads a class, so damage would otherwise show at the first use. */
    private static long checkEntries(JarFile jar) throws IOException, BundleException {
        byte[] buffer = new byte[8192];
        long total = 0;
        long checksum = 0;
        for (ZipEntry entry : Collections.list(jar.entries())) {
            long limit = entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)
                    ? total + MAX_MANIFEST_OCTETS
                    : MAX_UNPACKED_OCTETS;
            try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    total += count;
                    if (total > limit) {
                        throw new BundleException(
                                "it unpacks to more than 256 MiB, or its manifest to more than 1 MiB");
                    }
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum of " + entry.getName());
                }
                checksum = 31 * checksum + entry.getCrc();
            }
        }
        return checksum;
    }

    BundleJar at(Path otherFile) {
        return new BundleJar(otherFile, symbolicName, version, checksum);
    }

    @Override
    public String toString() {
        return symbolicName + " " + version;
    }
}
