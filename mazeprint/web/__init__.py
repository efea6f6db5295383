"""The web page. `service` answers its questions; the rest carries them there and back."""
