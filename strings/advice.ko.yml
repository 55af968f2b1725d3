advice:
  anyone: 사용자
  review:
    untestable: “{word}” 부분은 테스트하는 사람마다 판단이 갈려요. 무엇이 보이거나 무엇이 바뀌나요?
    no_number: “{word}” 부분에 숫자가 없어요. 얼마나, 또는 얼마 동안인가요?
    missing_actor: “{word}” 부분은 누가 하는 일인가요? 시스템이 하나요, 담당자가 하나요?
    silent_failure: 실패하는 상황인데, 그 사실을 어떻게 알리는지 적혀 있지 않아요.
    no_invalid_case: “{word}” 값을 입력받는데, 잘못된 값일 때의 처리가 없어요.
    contradiction: "{label} 줄과 어긋나 보여요. 어느 쪽이 맞나요?"
    may_contradict: "{label} 줄과 어긋날 수도 있어요. 그렇다면 한쪽을 고쳐 주세요."
    may_conflict: 활성 피치와 어긋날 수도 있어요. 그렇다면 내용을 맞추거나 그 피치를 먼저 수정해 주세요.
    pitch_conflict: 활성 피치와 어긋나 보여요. 내용을 맞추거나 그 피치를 먼저 수정해 주세요.
    pitch_repeat: 활성 피치({path})에 같은 내용을 다루는 규칙이 있어요. 둘이 서로 맞나요? 어느 피치에 두는 게 좋을까요?
    hidden_dependency: “{thing}” 부분은 {domain} 도메인에서 맡고 있는데, 피치에 이 의존 관계가 적혀 있지 않아요.
    unnamed_dependency: “{word}” 부분이 어디를 가리키나요? 개발자가 알 수 있게 이름을 적어 주세요.
    named_dependency: 이 규칙은 “{word}” 연동이 필요한데, 피치의 다른 곳에는 언급이 없어요. 응답이 없거나 거절되면 어떻게 하나요?
    outside_source: “{word}” 부분은 이 기능 밖의 데이터가 필요해요. 어느 시스템에서 받고, 받지 못하면 어떻게 하나요?
    two_features: 다른 스토리와 겹치는 내용이 거의 없어 따로 출시할 수 있어 보여요. {label} 스토리를 빼서 별도 피치로 쓸까요?
    overloaded_story: 스토리 하나에 내용이 많아요(행동 {actions}개, 결과 {outcomes}개, 규칙 {rules}개). 행동 하나만 남기고 나머지는 별도 스토리로 나눠 주세요.
  question:
    under_way: “{word}” 부분은 출시 시점에 이미 진행 중인 건에도 적용되나요?
    reset: “{word}”은 언제 다시 세기 시작하나요? 정해진 날짜와 시각인가요, 최근 기간 기준인가요?
    start: “{word}”은 어느 시점부터 세나요? 도중에 다시 세는 경우도 있나요?
    race: “{word}” 행동을 두 사람이 동시에 하면 누가 먼저이고, 다른 한 사람은 어떻게 되나요?
    source: “{word}” 행동 뒤에 원본이 바뀌거나 삭제되면 어느 쪽 내용이 보이나요?
    off: “{word}” 설정을 {actor}이 되돌리려면 어떻게 하고, 되돌리면 무엇이 달라지나요?
    halfway: “{word}” 행동 뒤에 작업이 중간에 멈추면, 처리된 부분은 남기나요, 되돌리나요, 이어서 하나요?
    twice: 응답이 늦어서 “{word}” 행동을 두 번 하면, 두 번째 것도 처리하나요?
    retention: “{word}”은 언제까지 남겨 두고, 어떤 경우에 지우나요?
    meanwhile: “{word}” 조건이 {actor}이 행동하기 직전에 바뀌면 어떻게 되나요?
    exception: “{word}” 부분이 적용되지 않는 경우도 있나요?
    at_cap: “{word}”을 넘기면 {actor}에게 뭐라고 안내하고, {actor}은 무엇을 할 수 있나요?
    warned: “{word}”이 다 지나기 전에 {actor}에게 미리 알려 주나요?
    restore: "{actor}이 “{word}”을 되살려 달라고 문의하면 복구해 줄 수 있나요?"
    undelivered: “{word}”이 도착하지 않으면 {actor}은 어디에서 확인할 수 있나요?
    silence: “{word}”이 지나도록 아무도 처리하지 않으면 어떻게 되고, 기다리는 사람에게는 누가 알리나요?
    wording: “{word}” 상황의 안내 문구는 정확히 무엇인가요? 사용자가 문의할 때 그대로 옮겨 적을 문구예요.
    next_step: “{word}” 상황에서 {actor}은 그다음에 무엇을 할 수 있나요?
    mistake: “{word}” 부분이 실수였다면 {actor}는 어떻게 되돌리나요?
    cut_off: “{word}” 직후에 연결이 끊기거나 {actor}가 나가면, 처리된 건가요 안 된 건가요?
    just_past: “{word}”를 벗어나는 값은 아예 고를 수 없나요, 안내와 함께 거절되나요?
    who: “{word}”에 이렇게 할 수 있는 사람은 {actor} 말고 또 누구인가요? 그 밖의 사람에게는 무엇이 보이나요?
    clash: “{word}”을 다른 사람이 동시에 바꾸면 어느 쪽이 남나요? 다른 쪽에는 알려 주나요?
    later: "{actor}이 “{word}”을 나중에 고치거나 취소할 수 있나요? 언제까지인가요?"
    default: 아직 “{word}” 행동을 하지 않은 사람에게는 무엇이 기본으로 적용되나요?
    changed: “{word}”으로 바뀐다는 것을 {actor}이 직접 겪기 전에 어떻게 알 수 있나요?
    trace: “{word}” 부분이 안 된다고 {actor}가 문의하면, 상담원은 어디에서 원인을 확인하나요?
    empty: “{word}”에서 보여 줄 항목이 하나도 없으면 {actor}에게 무엇이 보이나요?
    answer:
      success: 성공 기준
      basis: "{word}의 근거"
    success: 출시 한 달 뒤에 무엇을 보면 “{word}”의 효과를 알 수 있나요?
    meantime: “{word}” 동안에는 무엇이 보여야 하나요? 그 시간이 지나도 결과가 없으면요?
    override: “{word}” 규칙은 관리자와 상담원에게도 똑같이 적용되나요, 예외로 처리할 수 있는 사람이 있나요?
    stale: “{word}”마다 할 갱신을 한 번 놓치면, {actor}은 지금 보는 내용이 오래됐다는 것을 어떻게 아나요?
    exactly: 정확히 “{word}”일 때는 어느 쪽으로 보나요?
    barred: “{word}” 규칙이 막는 일을 누가 시도하면, 아예 메뉴가 안 보여야 하나요, 거절 안내가 나와야 하나요?
    of_kind: "“{title}” 관련: {question}"
    target: 배경에 적힌 “{word}”이 출시 후 얼마가 되면 성공인가요?
    basis: “{word}”은 어떤 근거로 정했나요? {actor}이 여기에 걸리는 일은 얼마나 잦을까요?
    launch: “{word}” 규칙 없이도 출시할 수 있나요? 아니라면 권장이 아니라 필수예요.
    size: 배경에 수치가 없어요. “{word}”이 필요한 사람은 얼마나 되고, 효과는 무엇으로 확인하나요?
    rounding: “{word}”이 나누어떨어지지 않으면 올리나요, 버리나요?
    attempts: “{word}”은 계정마다 세나요, 기기마다 세나요? 횟수는 언제 초기화되나요?
    straddle: “{word}” 직전에 시작해서 직후에 끝난 건은 제시간에 한 것으로 보나요?
    working_days: “{word}”에 주말과 공휴일도 들어가나요?
    characters: “{word}”에 공백과 이모지도 들어가나요? 몇 자로 세나요?
    load: “{word}”은 데이터가 얼마나 많을 때의 기준인가요? 매번 지켜야 하나요, 대부분이면 되나요?
    tie: “{word}”에서 값이 같으면 무엇이 먼저인가요?
    elsewhere: “{word}”은 알림, 내보낸 파일, 로그에도 나오면 안 되나요? 어디까지 확인할지 알아야 해요.
    order: “{word}”에서 항목은 어떤 순서여야 하나요?
    deadline: “{word}”이 끝나는 순간에 {actor}이 아직 진행 중이면 끝까지 할 수 있나요?
    counts: 취소하거나 삭제한 것도 “{word}”에 들어가나요?
    how_soon: “{word}” 결과가 얼마 안에 나오지 않으면 실패로 보나요?
    evidence: “{word}” 부분이 지켜지는지 테스트할 때 어디를 보면 되나요?
  rewrite:
    dependency: "{line}({domain} 도메인에 의존)."
