/** The Kalman filter, the smoother and maximum likelihood, on plain matrices. It follows Durbin and Koopman (2012). */
@NullMarked
package fairweather.statespace;

import org.jspecify.annotations.NullMarked;
