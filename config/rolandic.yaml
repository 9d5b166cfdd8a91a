# Rolandic's settings. Every value shown after a '#' is an example; the others are the defaults.
# A flag on the command line overrides the key of the same name.

# --- The amplifier ---

# The LSL streams: NAME, NAME@HOST or NAME@SOURCE_ID. Without a name, the only EEG stream is taken, and the marker
# stream whose markers cue.
# stream: MyAmplifier
# markers: MyMarkers

# The markers that cue trials. Without any, a marker that names a class, such as "left", is its cue.
# events: {T1: left, T2: right}

# Names for the first channels of a stream without labels. The other channels are dropped.
# channels: [C3, C4, Cz]

# The only channels to use, by name.
# pick: [C3, Cz, C4]

# A channel whose steps are markers, by name or by number from 1.
# trigger: Status

# The bits of a trigger that hold its code, where a button or the amplifier sets others.
# triggerMask: 255

# The true rate in Hz, if the stream declares a wrong one.
# rate: 250

# --- The decoder ---

# left-right, move-rest, fists-feet, p300, a name in the models folder, or a file.
model: left-right

# In place of the model: start with no prior and these classes, on whatever cap is there.
# classes: [hand, tongue]

# Whose profile to start from and to save after each trial.
# subject: P01

# The probability that accumulated evidence must reach for a decision.
threshold: 0.9

# Holds models/, paradigms/, profiles/ and recordings/. A relative path starts at the current folder, and ~ is home.
dataDir: rolandic-data

# --- The ways out ---

# Any address but loopback needs a token.
address: 127.0.0.1
port: 8470

# JSON lines over TCP, and OSC over UDP.
# tcpPort: 8471
# osc: 127.0.0.1:9000

# The LSL outlets Rolandic-Probabilities and Rolandic-Decisions. Anyone on the LSL network can read them.
outlets: true

# Whether what a speller writes is also typed into this computer's active window.
typeIntoWindow: false

# The secret that clients must show. The environment variable ROLANDIC_TOKEN overrides it, and keeps it out of files.
# token: a-long-random-text

# Other sites whose pages may use the server.
# origins: [http://localhost:3000]

# TLS on both ports: a PEM certificate chain and an unencrypted PKCS #8 key.
# tlsCertificate: server.crt
# tlsKey: server.key

# Another liblsl than the one in the jar.
# liblsl: /usr/lib/liblsl.so
