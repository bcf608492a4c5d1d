package scene

// A Theme holds every colour of the program. Its ramps change steadily in
// lightness, so they read in grey and to colour-blind eyes.
type Theme struct {
	Name       string
	Background Color
	Surface    Color // of cards and fields
	Raised     Color // of a chosen or hovered control
	Rule       Color // hairlines
	Ink        Color
	Label      Color // of text among the data
	Muted      Color
	Faint      Color
	Accent     Color
	Points     *Ramp // from a lone point to a heap of them
	Density    *Ramp // from few to many
	Inverted   *Ramp // from few to many, fading into the background
	WhiteSpace Color // none at all, on the inverted scale
}

// Dark returns the theme for screens and walls.
func Dark() *Theme {
	return &Theme{
		Name:       "dark",
		Background: rgb(0x0b0e14),
		Surface:    rgb(0x151a24),
		Raised:     rgb(0x283042),
		Rule:       rgb(0x262d3b),
		Ink:        rgb(0xe8ebf2),
		Label:      rgb(0xc6cddb),
		Muted:      rgb(0x9aa3b5),
		Faint:      rgb(0x667085),
		Accent:     rgb(0xffb454),
		Points:     newRamp(0x3f74e0, 0x2fa3e0, 0x45d0cf, 0xb4efb4, 0xfffbdc),
		Density:    newRamp(0x1c2650, 0x27519c, 0x2489b8, 0x45c2b8, 0xb4e9a8, 0xfffbdc),
		Inverted:   newRamp(0xc98f52, 0x955a4c, 0x58364a, 0x28203a, 0x10121d),
		WhiteSpace: rgb(0xf5e2b8),
	}
}

// Light returns the theme for print and bright rooms.
func Light() *Theme {
	return &Theme{
		Name:       "light",
		Background: rgb(0xfcfbf8),
		Surface:    rgb(0xf2f0ea),
		Raised:     rgb(0xdedad0),
		Rule:       rgb(0xdcd9d0),
		Ink:        rgb(0x1b2030),
		Label:      rgb(0x363d4e),
		Muted:      rgb(0x565e70),
		Faint:      rgb(0x8b909c),
		Accent:     rgb(0xc4500a),
		Points:     newRamp(0x3d9bc9, 0x2b6fbd, 0x2c429c, 0x2b1d66, 0x140826),
		Density:    newRamp(0xdcefe0, 0x96d3c8, 0x47a5c6, 0x2b69b5, 0x2a3488, 0x170b38),
		Inverted:   newRamp(0x96465a, 0xc97a5e, 0xe6b184, 0xf3dfbc, 0xf9f5ea),
		WhiteSpace: rgb(0x4a1f45),
	}
}

// Other returns the theme that t is not.
func (t *Theme) Other() *Theme {
	if t.Name == "dark" {
		return Light()
	}
	return Dark()
}
