/**
 * The panel of each module type: "header | row | row", read by geometry.ts.
 *
 *   Name   a param or mode; a knob brings the inputs that it attenuates     <In  >Out   jacks
 *   *Name  an LED or meter      Name.3  one LED of a group, or one button of a switch      #env  a graph
 *   Name:Label  another label, or none        ~  spare room
 *   Name:=Other  a label that is another param's value      Name@small  Name@flat  Name@tight  forms of a knob
 *   Name@staggered  a slider whose value takes turns with its neighbours' on two lines
 *   [a b]  one above the other        [a$ b$]1-4  the same four times        ^  starts a row of large knobs
 *   (a b)  close together             {Heading a b}  on a plate              %keyboard  a part from compounds.ts
 *   %steps:Heading,Name=Label,...  sixteen columns, with a row for the params Name1 to Name16
 *
 * No text is made narrower to fit. LegiblePanelsTest fails for a row that is too full.
 */

const osc = 'TuneMode Kbt Active';
const tune = '<Pitch PitchMod Coarse Fine';
const lfo = 'Waveform OutputType PolyMono *Rate Active';
const envHead = 'Shape Reset OutputType KB *Gate';
const envJacks = '<AM ~ <In >Env >Out';
const steps = (values: string): string => `%steps:Step,Step=${values},Event=Trig`;
const transport = '<Clk <Rst <Loop <Park';
const valueSequencer = (values: string): string =>
  `Loop Length:Steps Polarity | ${steps(values)}` +
  ` | ${transport} <Val (<Trig TrigGate:) Random:Rnd Clear >Link >Val >Trig`;
const shaper = '<In AmountMod:Mod Amount #curve >Out';
const simpleFilter = 'Slope Active | <In FreqMod:Pitch Freq Kbt #filter >Out';
const constant = 'Polarity | ~ On Lev:Level ~ >Out';
const onOff = '| <In ~ On ~ >Ctrl >Out';
const hold = '| <In <Ctrl ~ >Out';
const through = '| <In ~ >Out';
const staticShaper = 'Active | <In Mode #curve >Out';
const logicTime = 'Mode *Out | <In ~ TimeMod:Mod Time Range ~ >Out';

export const LAYOUTS: Record<string, string> = {
  '2-Out': 'Active | Destination Pad ~ <InL:L *L <InR:R *R',
  '4-Out': 'Active | Destination Pad ~ <In1:1 *1 <In2:2 *2 <In3:3 *3 <In4:4 *4',
  '2-In': 'Active | Source Pad ~ *L >OutL:L *R >OutR:R',
  '4-In': 'Active | Source Pad ~ *1 >Out1:1 *2 >Out2:2 *3 >Out3:3 *4 >Out4:4',
  'Fx-In': 'Active | Source Pad ~ *L >OutL:L *R >OutR:R',
  Keyboard: '| ~ >Pitch >Note >Gate >Lin:Vel_lin >Exp:Vel_exp >Release',
  MonoKey: '| Priority ~ >Pitch >Gate >Vel',
  Device:
    '| ~ >Wheel >AftTouch:Aftertouch >PitchStick:Pitch_stick >ControlPedal:Ctrl_pedal' +
    ' | ~ >SustainPedal:Sustain >GlobalWheel1:Global_1 >GlobalWheel2:Global_2',
  Status: '| ~ >PatchActive:Patch_active >VarActive:Var_active >VoiceNo:Voice_no.',
  NoteDet: '*Gate | Note ~ >Gate >Vel >RelVel:Rel_vel',
  Name: '',

  NoteQuant: '| <In ~ Range Notes ~ >Out',
  KeyQuant: 'Capture | <In Range %keyboard >Out',
  PartQuant: '| <In ~ Range ~ >Out',
  NoteScaler: '| <In ~ Range ~ >Out',
  Glide: 'Shape | <In ~ <On Glide Time:Glide_time ~ >Out',
  PitchTrack: '*Gate | <In ~ Threshold ~ >Period >Gate >Pitch',
  ZeroCnt: through,
  LevScaler: 'Kbt | ^ [<Note <In] LeftGain:Left BreakPoint:Break RightGain:Right #scaler [>Level >Out]',

  OscA: `Waveform ${osc} | ^ ${tune} #wave >Out`,
  OscB: `Waveform ${osc} | ^ ${tune} #wave | ^ <Sync FmAmount:FM FmMode: ShapeMod Shape ~ >Out`,
  OscC: `Waveform ${osc} | ${tune} #wave | <Sync FmAmount:FM FmMode: ~ >Out`,
  OscD: `Waveform ${osc} | <Pitch Coarse Fine #wave >Out`,
  OscPM: `Waveform ${osc} | ${tune} #wave | <Sync PhaseMod ~ >Out`,
  OscShpA: `Waveform ${osc} | ^ ${tune} #wave | ^ <Sync FmAmount:FM FmMode: ShapeMod Shape ~ >Out`,
  OscShpB: `Waveform ${osc} | ^ ${tune} #wave | <Sync FmAmount:FM FmMode: ShapeMod Shape >Out`,
  OscDual:
    `Soft ${osc} | ^ ${tune} SqrLevel:Pulse SawLevel:Saw SubOctLevel:Sub` +
    ` | ^ <Sync PWMod SqrPW:PW PhaseMod SawPhase:Phase #wave >Out`,
  OscNoise: `${osc} | ^ ${tune} WidthMod Width >Out`,
  Noise: 'Active | ~ Color ~ >Out',
  MetNoise: 'Active | FreqMod Freq ColorMod Color >Out',
  OscPerc: `Punch ${osc} | ^ <Trig ${tune} Decay Click >Out`,
  DrumSynth:
    '%preset:Preset *Trig Active' +
    ' | ^ {Master_oscillator MasterFreq:Freq@small MasterDecay:Master_decay@small MasterLevel:Master_level@small}' +
    ' {Slave_oscillator SlaveRatio:Ratio@small SlaveDecay:Slave_decay@small SlaveLevel:Slave_level@small}' +
    ' | ^ {Filtered_noise NoiseFltMode:Filter NoiseFltFreq:Cutoff@small NoiseFltRes:Res@small' +
    ' NoiseFltSweep:Sweep@small NoiseFltDecay:Noise_decay@small Noise:Noise_level@small}' +
    ' | ^ <Trig <Vel <Pitch {Pitch_bend BendAmount:Amount@small BendDecay:Bend_decay@small}' +
    ' {Attack Click@small} >Out',
  OscString: `${osc} | ^ <In ${tune} Decay Damp >Out`,
  Operator:
    'RatioFixed Sync Kbt *Gate Active | ^ <Freq <Pitch <FM ~ Coarse Fine Detune ~ OutLevel:Level | #env' +
    ' | ^ R1 L1 R2 L2 R3 L3 R4 L4' +
    ' | {Level_scaling LDepthMode:L_curve LDepth:L_depth BrPoint:Break RDepth:R_depth RDepthMode:R_curve}' +
    ' {Rate RateScale:Scaling} | <Gate EnvKB:KB <Note ~ <Vel Vel:Vel_sens ~ <AMod:Amp_mod AMod:Amp_sens ~ >Out',
  DXRouter: 'Algorithm:Algorithm Feedback:Feedback | #algorithm | [(<In$ >Out$)]1-6 >Main',
  OscMaster: `TuneMode Kbt | ^ ${tune} ~ >Out`,
  Driver: 'Type | ^ <Drv <Excitation ~ Stiffness Embouchure ~ >Drv',
  Resonator: `Algorithm ${osc} | ^ ${tune} ~ >Drv | ^ <Drv ~ Decay Damp Position ~ >Out`,

  LfoA: `${lfo} | ^ <Rate RateMod Rate [Range Kbt] #wave >Out`,
  LfoB: `${lfo} | ^ <Rate RateMod Rate [Range Kbt] #wave | <Rst PhaseMod Phase ~ >Sync >Out`,
  LfoC: 'Waveform PolyMono *Rate Active | <Rate Rate Range OutputType:Output #wave >Out',
  LfoShpA: `${lfo} | ^ <Rate RateMod Rate [Range Kbt] #wave >Sync | ^ <Rst <Dir ShapeMod Shape PhaseMod Phase >Out`,
  ClkGen: 'Source Active | ^ ~ Tempo Swing BeatSync:Sync_every ~ | <Rst ~ >ClkActive:Active >Sync >1/96 >1/16',

  RandomA: 'OutputType PolyMono *Rate Active | <Rate Rate Range StepProb:Step Edge >Out',
  RandomB: 'OutputType PolyMono *Rate Active | ^ <Rate RateMod Rate [Range Kbt] StepProb:Step Edge >Out',
  RndClkA: 'OutputType PolyMono Active | <Clk <Rst <Seed ~ StepProb:Step Dice ~ >Out',
  RndClkB: 'Character OutputType PolyMono Active | ^ <Clk <Rst <Seed ~ StepProbMod:Mod StepProb:Step ~ >Out',
  RndTrig: 'PolyMono Active | <Clk <Rst <Seed ~ StepProbMod:Mod StepProb:Chance ~ >Out',
  RndPattern:
    'Waveform OutputType Active' +
    ' | ^ [<Clk <Rst] [<A <B] [PatternA:Pattern_A PatternB:Pattern_B] StepProbMod:Mod StepProb:Step' +
    ' LoopCount:Loop >Out',

  EnvADSR: `${envHead} | ^ Attack Decay Sustain Release #env | <Gate ${envJacks}`,
  EnvH: 'OutputType *Gate | <Trig <AM Hold #env <In >Env >Out',
  EnvD: 'OutputType *Gate | <Trig <AM Decay #env <In >Env >Out',
  EnvADR: `${envHead} | Attack Release:=DecayRelease DecayRelease: #env | <Gate TrigGate: <AM ~ <In >End >Env >Out`,
  EnvAHD: `${envHead} | ^ Attack Hold Decay #env | <Trig ${envJacks}`,
  EnvADDSR:
    `${envHead} | ^ Attack Decay1 Level1 Decay2 Level2 Release SustainMode:Sustain` + ` | <Gate <AM #env <In >Env >Out`,
  EnvMulti:
    `${envHead} | ^ Time1 Level1 Time2 Level2 Time3 Level3 Time4 Level4 | #env` +
    ` | <Gate <AM SustainMode:Sustain ~ <In >Env >Out`,
  ModAHD:
    'OutputType KB *Gate | ^ Attack Hold Decay #env' +
    ' | ^ [<Trig <AM] AttackMod:A_mod HoldMod:H_mod DecayMod:D_mod ~ <In [>Env >Out]',
  ModADSR:
    'OutputType KB *Gate | ^ Attack Decay Sustain Release #env' +
    ' | ^ [<Gate <AM] AttackMod:A_mod DecayMod:D_mod SustainMod:S_mod ReleaseMod:R_mod ~ <In [>Env >Out]',

  FltLP: simpleFilter,
  FltHP: simpleFilter,
  FltNord:
    'FilterType Slope GainControl:GC Active | ^ <Pitch PitchMod Freq Res #filter | ^ <In Kbt FmLin:FM ResMod ~ >Out',
  FltClassic: 'Slope Active | ^ <Pitch PitchMod Freq Res #filter | <In Kbt ~ >Out',
  FltMulti: 'Slope GainControl:GC Active | ^ <Pitch PitchMod Freq Res #filter | <In Kbt ~ >HP >BP >LP',
  FltStatic: 'FilterType GainControl:GC Active | ^ <In Freq Res #filter >Out',
  FltPhase:
    'Type Active | ^ <Pitch PitchMod Freq [Kbt NotchCount:Notches] #comb' +
    ' | ^ <In SpreadMod Spread FBMod FB Level *Level >Out',
  FltComb: 'Type Active | ^ <Pitch PitchMod Freq FBMod FB #comb | <In Kbt ~ Lev:Level *Level >Out',
  WahWah: 'Active | <In SweepMod:Mod Sweep #filter >Out',
  FltVoice:
    'Active | ^ FreqMod Freq Res VowelMod Vowel Level | <In ~ Vowel1:First Vowel2:Middle Vowel3:Last ~ *Level >Out',
  Vocoder: 'Emphasis Monitor | %steps:Band,Band=From | <Ctrl ~ %routings ~ <In >Out',
  EqPeak: 'Active | ^ Freq Gain Bandwidth:Width #eq | <In ~ Level *Level >Out',
  Eq2Band: 'Active | ^ <In LoGain:Low [LoFreq:Low_freq HiFreq:High_freq] HiGain:High #eq Level *Level >Out',
  Eq3band:
    'Active | ^ LoGain:Low MidGain:Mid MidFreq:Mid_freq HiGain:High #eq' +
    ' | <In LoFreq:Low_freq HiFreq:High_freq ~ Level *Level >Out',

  StChorus: 'Active | ^ <In ~ Detune Amount ~ >OutL:L >OutR:R',
  Phaser: 'Type Active | <In ~ Rate Feedback ~ >Out',
  Flanger: 'Active | ^ <In ~ Rate Range Feedback ~ >Out',
  Digitizer: 'Active | ^ <In ~ RateMod Rate Bits ~ >Out',
  FreqShift: 'Active | ^ <In ~ ShiftMod FreqShift:Shift Range ~ >Down >Up',
  PShift: 'Active | ^ <In ~ ShiftMod ShiftSemi:Semi ShiftFine:Fine Delay ~ >Out',
  Scratch: 'Active | ^ <In ~ RatioMod Ratio Delay ~ >Out',
  Reverb: 'RoomType Active | ^ <InL:L <InR:R ~ Time Brightness DryWet ~ >OutL:L >OutR:R',
  Compress:
    'Active | ^ Threshold Ratio Attack Release RefLevel:Ref_level | *GainReduction:Gain_reduction' +
    ' | <InL:L <InR:R ~ <SideChain:Side SideChain:Side_chain ~ >OutL:L >OutR:R',

  DlySingleA: 'Range | <In ~ Time ~ >Out',
  DlySingleB: 'Range | <In ~ TimeMod:Mod Time ~ >Out',
  DelayDual: 'Range | ^ <In Time1Mod:Mod_1 Time1 >Out1 Time2Mod:Mod_2 Time2 >Out2',
  DelayQuad: 'TimeClk Range | ^ <In [Time$@flat ~ Time$Mod:Mod_$@flat ~ >Out$]1-4 >OutMain:Main',
  DlyEight: 'Range | ^ <In Time [>Out$:$]1-8',
  DlyShiftReg: '| <In <Clk ~ [>Out$:$]1-8',
  DlyClock: '| <In <Clk ~ Delay ~ >Out',
  DelayA: 'TimeClk Range Active | ^ <In ~ Time FB Filter DryWet ~ >Out',
  DelayB: 'TimeClk Range Active | ^ Time FB LP HP DryWet | <In ~ FBMod DryWetMod:Wet_mod ~ >Out',
  DlyStereo:
    'TimeClk Range Active | ^ {Left TimeLeft:Time_L@small FBLeft:FB_L@small XFBLeft:Cross_L@small}' +
    ' {Right TimeRight:Time_R@small FBRight:FB_R@small XFBRight:Cross_R@small}' +
    ' | ^ <In ~ LP@small HP@small DryWet@small ~ >OutL:L >OutR:R',

  Clip: 'Shape Active | <In ClipLevMod:Mod ClipLev:Level #curve >Out',
  Overdrive: `Type Shape Active | ${shaper}`,
  Saturate: `Curve:Curve Active | ${shaper}`,
  ShpExp: `Curve Active | ${shaper}`,
  WaveWrap: `Active | ${shaper}`,
  ShpStatic: staticShaper,
  Rect: staticShaper,

  Constant: 'Polarity | ~ Level ~ >Out',
  ConstSwM: constant,
  ConstSwT: constant,
  LevAdd: 'Polarity | <In ~ Level ~ >Out',
  LevConv: '| <In ~ InputType:From OutputType:To ~ >Out',
  LevAmp: 'Type | <In ~ Gain ~ >Out',
  LevMult: '| <In <Mod ~ >Out',
  LevMod: '| ^ <In <Mod ~ ModDepth:Depth Balance ~ >Out',
  EnvFollow: '| <In ~ Attack Release ~ >Out',
  NoiseGate: '*Gate Active | ^ <In ~ Threshold Attack Release ~ >Env >Out',
  CompLev: '| <In ~ Level ~ >Out',
  CompSig: '| <A <B ~ >Out:A≥B',
  MinMax: '| <A <B ~ >Min >Max',
  ModAmt: 'InvertMode ExpLin | <In ~ ModDepth:Mod On ~ >Out',

  'Mix1-1A': 'Curve | <Chain ~ On Lev:In ~ >Out',
  'Mix1-1S': 'Curve | <ChainL:Chain_L <ChainR:Chain_R On Lev:In_L_and_R >OutL:L >OutR:R',
  'Mix2-1A': 'Curve | <Chain On1 Lev1:1 On2 Lev2:2 >Out',
  'Mix2-1B': 'Curve | <Chain Inv1:Inv_1 Lev1:1 Inv2:Inv_2 Lev2:2 >Out',
  'Mix4-1A': '| ~ [<In$:$]1-4 ~ >Out',
  'Mix4-1B': 'Curve *Level | <Chain Lev1:1@tight Lev2:2@tight Lev3:3@tight Lev4:4@tight >Out',
  'Mix4-1C': 'Pad:Pad Curve | <Chain [On$ Lev$:]1-4 *Level >Out',
  'Mix4-1S':
    'Curve *L *R | [<ChainL:Chain_L <ChainR:Chain_R] [On$ Lev$:@small (<In$L:$L <In$R:$R)]1-4 [>OutL:L >OutR:R]',
  'Mix8-1A': 'Pad:Pad | [<In$:$]1-8 ~ *Level >Out',
  'Mix8-1B':
    'Pad:Pad Curve *Level | <Chain [Lev1:1@tight ~ Lev5:5@tight] [Lev2:2@tight ~ Lev6:6@tight]' +
    ' [Lev3:3@tight ~ Lev7:7@tight] [Lev4:4@tight ~ Lev8:8@tight] >Out',
  MixFader: 'Pad:Pad Curve *Level | [<In$:$ Lev$:@staggered On$]1-8 | <Chain ~ >Out',
  MixStereo: '*L *R | ^ [<In$:$ Lev$:@small Pan$:Pan_$@small]1-6 LevMaster:Master [>OutL:L >OutR:R]',
  Pan: 'LogLin | <In ~ PanMod:Mod Pan ~ >OutL:L >OutR:R',
  'X-Fade': 'LogLin | <In1:1 <In2:2 ~ MixMod:Mod Mix ~ >Out',
  'Fade1-2': '| <In ~ MixMod:Mod Mix ~ >Out1:1 >Out2:2',
  'Fade2-1': '| <In1:1 <In2:2 ~ MixMod:Mod Mix ~ >Out',

  SwOnOffM: onOff,
  SwOnOffT: onOff,
  'Sw2-1M': '| <InOff:Off <InOn:On ~ Sel ~ >Ctrl >Out',
  'Sw2-1': '| <In1:1 Sel.1 <In2:2 Sel.2 ~ >Ctrl >Out',
  'Sw4-1': '| [Sel.$ <In$:$]1-4 ~ >Ctrl >Out',
  'Sw8-1': '| [Sel.$ <In$:]1-8 | ~ >Ctrl >Out',
  'Sw1-2M': '| <In ~ Sel ~ >Ctrl >OutOff:Off >OutOn:On',
  'Sw1-2': '| <In ~ Sel.1 >Out1:1 Sel.2 >Out2:2 >Ctrl',
  'Sw1-4': '| <In ~ [Sel.$ >Out$:$]1-4 >Ctrl',
  'Sw1-8': '| <In ~ >Ctrl | [Sel.$ >Out$:]1-8',
  'ValSw2-1': '*On | <InOff:Off <InOn:On ~ <Ctrl Val:Value ~ >Out',
  'ValSw1-2': '*On | <In ~ <Ctrl Val:Value ~ >OutOff:Off >OutOn:On',
  WindSw: '*Gate | <In <Ctrl ~ ValFrom:From ValTo:To ~ >Gate >Out',
  'Mux8-1': '*Channel | [<In$:$]1-8 ~ <Ctrl >Out',
  'Mux1-8': '*Channel | <In <Ctrl ~ [>Out$:$]1-8',
  'Mux8-1X': '| ^ [*Channel.$ <In$:$]1-8 <Ctrl XFade >Out',
  'S&H': hold,
  'T&H': hold,

  Gate: '| <In1_1:1A <In1_2:1B GateMode1: *Out1 >Out1 ~ <In2_1:2A <In2_2:2B GateMode2: *Out2 >Out2',
  Invert: '| <In1 *Out1 >Out1 ~ <In2 *Out2 >Out2',
  FlipFlop: 'Type | <Clk <In:D/S <Rst ~ *State.1 >NotQ:Not_Q *State.2 >Q',
  ClkDiv: 'DivMode | <Clk <Rst ~ Divider ~ >Out',
  Pulse: logicTime,
  Delay: logicTime,
  '8Counter': '*Step | <Clk <Rst ~ [>Out$:$]1-8',
  BinCounter:
    '*Bits | <Clk <Rst ~ >Out001:1 >Out002:2 >Out004:4 >Out008:8 >Out016:16 >Out032:32 >Out064:64 >Out128:128',
  ADConv: '*Bits | <In ~ [>D$]0-7',
  DAConv: '| [<D$]0-7 ~ >Out',

  SeqEvent:
    'Loop Length:Steps | %steps:Step,Row1Step=Trig_1,Row2Step=Trig_2' +
    ` | ${transport} (<Trig1 TrigGate1:) (<Trig2 TrigGate2:) >Link >Trig1 >Trig2`,
  SeqVal: valueSequencer('Value'),
  SeqLev: valueSequencer('Level'),
  SeqNote:
    `Loop Length:Steps TrigGate | %octave:Top_note %zoom:Zoom ~ Random:Rnd Clear | ${steps('Note')}` +
    ` | ${transport} <Note <Trig <RecVal:Rec <RecEnable:Arm ~ >Link >Note >Trig`,
  SeqCtr: `XFade:Fade Polarity TrigGate | ${steps('Value')} | <Ctrl <Val <Trig ~ Random:Rnd Clear ~ >Val >Trig`,

  CtrlSend: '| <Send Ctrl:Controller <Value Val:Value Channel >Send',
  PCSend: '| <Send ~ <Program:In Program Channel ~ >Send',
  NoteSend: '| <Gate <Vel Vel <Note Note Channel',
  CtrlRcv: '| Ctrl:Controller Channel ~ >Rcv >Val',
  NoteRcv: '| Note Channel ~ >Gate >Vel >RelVel:Rel_vel',
  NoteZone:
    'ThruMode | {Receive RcvCh:From_channel RcvMin:Lowest RcvMax:Highest} {Send SendTrans:Transpose SendCh:To_channel}',
  Automate: 'Echo | <In ~ Ctrl:Controller Val:Value Channel ~ >Out',

  Blue2Red: through,
  Red2Blue: through,
};
