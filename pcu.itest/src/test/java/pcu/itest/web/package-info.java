/** What is served over HTTP: the web page in a browser, and the metrics that the alert rules need. */
package pcu.itest.web;
