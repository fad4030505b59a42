/** The classes that Fiji loads by itself. They are compiled for Java 8, and only pass calls on. */
package org.seismoj.fiji;
