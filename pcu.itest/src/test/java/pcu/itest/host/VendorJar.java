package pcu.itest.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Builds a vendor's bundle around {@link VendorActivator}. */
final class VendorJar {
    private final Manifest manifest = new Manifest();
    private Class<?> type = VendorActivator.class;
    private String component = "<component name='broken'><implementation class='no.Such'/></component>";

    /** A well-behaved scheduling policy that is named like its bundle. */
    VendorJar(String name) {
        with("Manifest-Version", "1.0").with("Bundle-ManifestVersion", "2").with("Bundle-SymbolicName", name);
        with("Bundle-Activator", VendorActivator.class.getName()).with("Bundle-Version", "1.0.0");
        with(
                "Import-Package",
                "org.osgi.framework,pcu.api,pcu.api.alloc,pcu.api.link,pcu.api.queue,pcu.api.policy,"
                        + "pcu.api.command,pcu.api.metrics,pcu.api.runtime,pcu.api.trace,org.slf4j");
        plugin("scheduling-policy", "behaves");
    }

    VendorJar with(String header, String value) {
        manifest.getMainAttributes().putValue(header, value);
        return this;
    }

    VendorJar version(String version) {
        return with("Bundle-Version", version);
    }

    VendorJar plugin(String kind, String conduct) {
        return with("Plugin-Kind", kind).with("Plugin-Conduct", conduct);
    }

    /** Has {@link HarmfulActivator} in place of a plug-in. */
    VendorJar harmful(String way, String conduct) {
        type = HarmfulActivator.class;
        return with("Bundle-Activator", type.getName()).plugin(way, conduct);
    }

    /** Has {@link ConfiguredPolicy} in place of an activator, with the bundle's name as its PID. */
    VendorJar configured() {
        manifest.getMainAttributes().remove(new Attributes.Name("Bundle-Activator"));
        type = ConfiguredPolicy.class;
        component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s" configuration-policy="require" init="1">
                  <implementation class="%s"/>
                  <service><provide interface="pcu.api.policy.SchedulingPolicy"/></service>
                  <property name="pcu.name" value="configured"/>
                </scr:component>
                """.formatted(manifest.getMainAttributes().getValue("Bundle-SymbolicName"), type.getName());
        return with("Service-Component", "component.xml");
    }

    /** Adds a component without a service, whose class is missing. */
    VendorJar withBrokenComponent() {
        return with("Service-Component", "component.xml");
    }

    byte[] octets() throws IOException {
        String classFile = type.getName().replace('.', '/') + ".class";
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(octets, manifest);
                InputStream code = VendorActivator.class.getResourceAsStream("/" + classFile)) {
            jar.putNextEntry(new ZipEntry(classFile));
            code.transferTo(jar);
            jar.putNextEntry(new ZipEntry("component.xml"));
            jar.write(component.getBytes(UTF_8));
        }
        return octets.toByteArray();
    }

    Path writeTo(Path file) throws IOException {
        return Files.write(file, octets());
    }
}
