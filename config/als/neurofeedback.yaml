# Moving a band's power up or down, in trials of 60 s (Jayaram et al. 2016). The amplifier must give 225 Hz or more.
# As it stands, this is the built-in pipeline `neurofeedback`. It was tested on simulated recordings only.
method: multitask-linear-fd
init: ones
retrain: true
clean: sobi
rate: 250
trialEnd: 60
window: 2
hop: 0.2
recentre: 600
blocks:
  - kinds: [power]
    channels: all
    reference: average
    bands: [[1, 5], [5, 8], [8, 12], [12, 20], [20, 30], [30, 70], [70, 90]]
