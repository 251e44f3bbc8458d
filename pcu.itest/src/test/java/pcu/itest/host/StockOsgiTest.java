package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.felix.cm.PersistenceManager;
import org.apache.felix.fileinstall.ArtifactListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockOsgiTest {
    @Test
    void configurationAdminFromMavenCentralConfiguresAVendorsComponent(@TempDir Path folder)
            throws IOException, URISyntaxException {
        try (Pcu pcu = new Pcu(folder, "scheduling-policy configured").start()) {
            new VendorJar("com.example.policy").configured().writeTo(pcu.deployed("policy.jar"));
            pcu.program().awaitLog("Deployed com.example.policy");
            Files.copy(jarOf(PersistenceManager.class), pcu.deployed("configadmin.jar"));
            Files.copy(jarOf(ArtifactListener.class), pcu.deployed("fileinstall.jar"));
            assertThat(pcu.gogo("plugins")).containsPattern("configured +absent");

            Path file = Files.createDirectories(pcu.state().resolve("config")).resolve("com.example.policy.cfg");
            Files.writeString(file, "weight = 3\n");
            pcu.program().awaitLog("My weight is 3");
            pcu.await("plugins", "configured +active");

            assertThat(pcu.program().stop()).isZero();
            Files.delete(pcu.deployed("fileinstall.jar"));
            pcu.start().await("plugins", "configured +active");
        }
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
