advice:
  review:
    untestable: “{word}” 부분은 테스트하는 사람마다 판단이 갈립니다. 화면에 무엇이 보이거나 무엇이 바뀌나요?
    no_number: “{word}” 부분에 숫자가 없습니다. 몇 번, 또는 얼마 동안인가요?
    missing_actor: “{word}” 부분에 주체가 없습니다. 시스템이 하나요, 담당자가 하나요?
    silent_failure: 실패하는 상황인데 사용자에게 무엇이 보이는지 적혀 있지 않습니다.
    no_invalid_case: 값을 입력받는데 잘못된 값일 때의 처리가 없습니다.
    contradiction: "{label} 규칙과 어긋나 보입니다: “{rule}” 어느 쪽이 맞나요?"
    pitch_conflict: "활성 피치({path})와 어긋나 보입니다: “{rule}” 내용을 맞추거나 그 피치를 업데이트해 주세요."
    pitch_repeat: "활성 피치({path})에 이미 있는 내용입니다: “{rule}” 두 곳에 두면 나중에 서로 달라질 수 있습니다."
    hidden_dependency: “{thing}” 부분은 {domain} 도메인 소관인데, 피치에 이 의존 관계가 적혀 있지 않습니다.
    unnamed_dependency: “{word}” 부분이 어디를 가리키나요? 개발자가 알 수 있게 이름을 적어 주세요.
    two_features: 첫 스토리와 겹치는 내용이 거의 없어 따로 출시할 수 있어 보입니다. {label} 스토리를 빼서 별도 피치로 쓸까요?
    overloaded_story: 스토리 하나에 내용이 너무 많습니다(동작 {actions}개, 결과 {outcomes}개, 규칙 {rules}개). 동작 하나만 남기고 나머지는 별도 스토리로 나눠 주세요.
  question:
    repeat: 이 동작을 연달아 두 번 하거나 두 기기에서 하면 어떻게 되나요?
    in_flight: 출시 시점에 이미 진행 중인 건에도 적용되나요?
    wording: 화면에 나오는 정확한 문구는 무엇인가요? 고객 문의에 그대로 등장할 문구입니다.
    ticket: 이 건으로 문의가 오면 상담원은 무엇을 보고 상황을 확인하나요?
    announce: 사용자가 체감하는 내용인가요? 그렇다면 어떻게 알리나요?
    success: 출시 한 달 뒤 어떤 지표로 효과를 확인하나요?
    worth: 첫 출시에서 이 내용을 빼면 누가 불편해지나요?
    proof: 테스트할 때 무엇을 보고 통과 여부를 판단하나요?
    boundary: 정확히 이 값일 때와 이 값을 막 넘었을 때는 각각 어떻게 되나요?
    any: 논의에 없던 사람이 이 문장을 다르게 읽을 여지는 없나요?
  reason:
    question: 덧붙일 내용 없음.
    repeat: 이 피치만 읽어도 이해할 수 있도록 그대로 둡니다.
  rewrite:
    tell_rule: 시스템은 사용자에게 실패 원인과 다음에 할 일을 안내한다.
    tell_edge: 사용자에게 실패 원인과 다음에 할 일을 안내한다
    invalid_value: "입력값이 비어 있거나 잘못됨: 저장하지 않고 입력한 내용을 유지한 채 고칠 부분을 입력란 옆에 표시한다"
    dependency: "{line}({domain} 도메인에 의존)."
