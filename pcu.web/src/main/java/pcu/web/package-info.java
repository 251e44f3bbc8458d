/** A read-only web page. It is laid out here; its script only fetches it again. */
@NullMarked
package pcu.web;

import org.jspecify.annotations.NullMarked;
