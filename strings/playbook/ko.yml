# 기능 종류와 상관없이 쓰는 내용. "사용자"는 작성자가 쓴 호칭으로 바뀐다.

# 표준 엣지 케이스 여섯 가지. `words`는 이미 적힌 케이스를 알아보는 말이다.
candidates:
  network:
    situation: 네트워크 연결 없음
    words: 네트워크, 오프라인, 인터넷, 연결이 끊, 연결 끊, 통신
    handling:
      screen: 입력한 내용을 유지하고, 저장되지 않았다고 안내한 뒤 다시 보낼 수 있게 한다
      command: 연결하지 못한 호스트를 출력하고, 아무것도 바꾸지 않은 채 0이 아닌 코드로 종료한다
      library: 연결 끊김과 거절을 구분할 수 있는 오류를 낸다
      api: 응답을 받지 못한 호출자가 같은 요청을 다시 보내도 한 번만 반영한다
      unattended: 작업을 보관해 두었다가 연결이 돌아오면 한 번만 처리한다
  empty:
    situation: 보여 줄 데이터 없음
    words: 데이터 없, 데이터가 없, 빈 목록, 빈 데이터, 목록이 비, 항목이 없
    handling:
      screen: 빈 영역 대신 아직 항목이 없다는 문구와 항목이 생기는 방법을 표시한다
      command: 표준 출력은 비워 두고 결과가 없다고 표준 오류로 알린 뒤 0으로 종료한다
      library: 오류 대신 빈 결과를 반환한다
      api: 오류가 아니라 성공 응답과 빈 목록을 돌려준다
      unattended: 아무것도 보내지 않고, 처리할 대상이 없었다는 실행 기록만 남긴다
  permission:
    situation: 권한 없음 또는 로그인 만료
    words: 권한, 세션, 로그인 만료, 로그인이 만료, 인증 만료, 로그아웃
    handling:
      screen: 주소로 바로 들어온 경우에도 아무것도 바꾸지 않고 어떤 권한이 필요한지 안내한다
      command: 읽거나 바꿀 권한이 없는 대상을 출력하고 0이 아닌 코드로 종료한다
      library: 필요한 권한을 밝히는 오류를 내고 아무것도 바꾸지 않는다
      api: 로그인하지 않은 호출에는 401, 권한이 없는 호출에는 403으로 응답하고 아무것도 바꾸지 않는다
      unattended: 실행하는 시점에 권한을 확인하고, 그사이 권한을 잃은 대상은 건너뛴다
  concurrency:
    situation: 동시에 들어온 변경
    words: 동시, 두 기기, 두 탭, 여러 기기
    handling:
      screen: 먼저 들어온 변경을 반영하고, 나중에 바꾼 사람에게는 최신 상태를 보여 준 뒤 다시 결정하게 한다
      command: 나중에 시작한 실행은 다른 실행이 진행 중이라고 알리고 아무것도 바꾸지 않은 채 멈춘다
      library: 먼저 온 호출을 반영하고 나중 호출에는 충돌 오류를 낸다
      api: 먼저 들어온 요청을 반영하고, 나중 요청에는 충돌 오류와 현재 상태를 돌려준다
      unattended: 실행이나 이벤트가 겹쳐도 같은 대상은 한 번만 처리한다
  external:
    situation: 외부 앱 미설치 또는 외부 서비스 장애
    words: 외부 앱, 외부 서비스, 미설치, 설치되지, 설치되어 있지
    handling:
      screen: 어느 서비스를 쓸 수 없는지 안내하고, 그 서비스가 필요 없는 기능은 그대로 동작한다
      command: 없는 프로그램이나 서비스의 이름을 출력하고, 무엇이든 바꾸기 전에 0이 아닌 코드로 종료한다
      library: 어느 서비스인지 밝히는 오류를 내고 일부 결과는 반환하지 않는다
      api: 어느 서비스의 문제인지 담은 일시 오류로 응답하고, 중간 결과는 저장하지 않는다
      unattended: 간격을 늘려 가며 재시도하고, 끝내 실패하면 운영자가 볼 수 있게 기록한다
  extreme:
    situation: 극단적인 입력(긴 글, 이모지, 오른쪽에서 왼쪽으로 쓰는 문자)
    words: 극단, 긴 글, 아주 긴, 이모지, 유니코드, 최대 길이
    handling:
      screen: 이모지와 외국 문자는 입력한 그대로 두고, 글자 수 제한은 저장 전에 안내하며 말없이 자르지 않는다
      command: 이름과 경로에 든 공백, 따옴표, 한글을 받은 그대로 처리한다
      library: 어떤 문자든 그대로 전달하고, 한도를 넘는 값에는 인자 이름을 밝히는 오류를 낸다
      api: 어떤 문자든 그대로 저장하고, 제한을 넘는 값은 항목 이름과 제한을 담은 오류로 거부한다
      unattended: 어떤 문자든 그대로 전달하고, 너무 큰 항목 하나 때문에 나머지 처리를 멈추지 않는다

# 문장이 제품에 대해 전제할 수 있는 것. `named`의 말이 들어 있거나 `needs`에 적은 문장은, 요청에 `named`나 `shown`의 말이
# 있거나 그 종류의 `has`에 들어 있을 때만 추천한다.
premises:
  people:
    named: 다른 사용자, 다른 사람, 누가, 사용자별, 사용자마다, 소유자, 작성자
    shown: 회원, 멤버, 팀, 관리자, 운영자, 고객, 조직, 직원, 학생, 담당자, 커뮤니티, 게시, 댓글, 친구, 로그인, 모임
  admin:
    named: 관리자, 운영자
    shown: 어드민, 운영진, 방장, 조직
  role:
    named: 역할
    shown: 권한, 관리자, 운영자
  account:
    named: 계정, 로그인, 로그아웃
    shown: 회원, 가입, 고객, 비밀번호, 프로필, 마이페이지
  server:
    shown: 서버, 사이트, 웹, 클라우드, 백엔드, api, 회원, 멤버, 관리자, 운영자, 고객, 게시, 댓글, 로그인, 주문
  devices:
    named: 다른 기기, 기기별
    shown: 동기화, 여러 기기, 계정
  notification:
    named: 알림을, 알림은, 알림에, 알림과, 알림 권한
    shown: 알림, 푸시, 알람, 리마인더
  search:
    named: 검색
  filter:
    named: 필터
  sort:
    named: 정렬은, 정렬을, 정렬과, 정렬 중
    shown: 정렬, 최신순, 가나다
  drag:
    named: 드래그, 끄는 동안
    shown: 끌어
  export:
    named: 내보내, 내보낸
    shown: csv, 엑셀
  attachment:
    named: 첨부
    shown: 업로드, 사진, 이미지

# 맞는 종류가 없을 때 보여 줄 주제별 생각거리. `words` 중 하나가 제목의 주제에, `hints` 중 하나가 요청 어딘가에 있어야 한다.
topics:
  - words: 재생 목록에, 플레이리스트에, 대기열에
    hints: 노래, 곡, 음악, 영상, 에피소드
    happy: 목록의 어디에 들어가고, 재생에도 영향을 주나요?
    edge: 이미 목록에 들어 있다면요?
  - words: 타이머, 스톱워치
    hints: 시작, 정지, 멈추, 멈춘, 취침, 수면, 뽀모도로
    rule: 화면을 닫아도 타이머가 계속 가나요?
    alternate: 이미 다른 타이머가 돌고 있다면요?
  - words: 근무 시간, 작업 시간, 근태
    hints: 기록, 입력
    rule: 시간은 어느 단위로 맞추고, 나중에 고칠 수 있나요?
    edge: 두 기록이 겹치거나 자정을 넘기면요?
  - words: 녹화, 녹음
    hints: 방송, 라이브, 마이크, 카메라, mp3, mp4
    unless: 재생, 삭제, 목록, 공유
    happy: 파일은 어디에 어떤 이름으로 저장하나요?
    alternate: 저장 공간이 차거나 연결이 끊기면 그때까지의 분량은 남나요?
  - words: 다운로드, 내려받
    hints: 영상, 음원, 노래, 회차, 오프라인
    unless: 삭제, 취소, 정지, 표시, 정렬, 경로, 폴더, 속도
    alternate: 받다가 끊기면 이어받나요, 처음부터 받나요?
    edge: 이미 받은 적이 있다면요?
  - words: 할인, 수수료
    hints: 주문, 결제, 청구
    rule: 세금을 붙이기 전과 후 중 언제 계산하고, 끝자리는 어떻게 처리하나요?
    edge: 주문이나 청구 뒤에 금액이 바뀌면요?
  - words: 청구서, 세금계산서
    hints: 수정, 변경, 합치, 병합, 나누
    alternate: 이미 보냈거나 결제가 끝난 문서라면요?
    no-go: 견적서와 정정 문서에도 적용하나요?
  - words: 색상 지정, 색상 선택, 색으로 구분, 색깔 지정
    hints: 한눈에, 구별, 고르, 골라
    happy: 색은 정해진 것 중에 고르나요, 자유롭게 고르나요?
    edge: 색각 이상이 있어도 구분되나요?
  - words: 미리 보기, 썸네일
    hints: 파일, pdf, 첨부, 링크, 문서
    unless: 끄기, 숨기, 크기
    alternate: 미리 보기를 만들 수 없으면 무엇을 보여 주나요?
    no-go: 미리 보기를 제공하지 않는 형식은 무엇인가요?
  - words: 옮기, 이관
    hints: 다른 폴더, 다른 게시판, 다른 프로젝트, 다른 그룹, 다른 목록
    rule: 무엇이 함께 옮겨지고, 무엇이 남나요?
    no-go: 여러 개를 한꺼번에 옮기는 것도 포함하나요?
  - words: 여러 계정, 다중 계정, 계정 전환
    hints: 로그인, 로그아웃, 부계정
    rule: 계정끼리 함께 쓰는 설정과 데이터는 무엇인가요?
    alternate: 한 계정의 로그인만 만료되었다면요?

fields:
  - field: 이메일 주소
    words: 이메일, 메일 주소
    entry: 직접 입력
    accepted: 아이디와 도메인을 갖춘 주소 1개, 254자 이하
    situation: 이메일 주소 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 올바른 형식을 안내한다
  - field: 비밀번호
    words: 비밀번호, 암호
    entry: 직접 입력 또는 붙여넣기, 기본은 가림 처리
    accepted: 문자 종류와 관계없이 8자 이상 64자 이하
    situation: 비밀번호가 틀리거나 길이가 맞지 않음
    invalid: 입력란을 비우고 비밀번호를 다시 입력하도록 안내한다
  - field: 전화번호
    words: 전화번호, 휴대폰 번호, 연락처
    entry: 숫자 키패드로 입력
    accepted: 숫자 9자리 이상 11자리 이하, 공백과 하이픈은 무시
    situation: 전화번호 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 예시 번호를 표시한다
  - field: 코드
    words: 코드, 인증번호, 쿠폰 번호
    entry: 직접 입력 또는 붙여넣기
    accepted: 발급된 뒤 만료되지 않은 코드, 대소문자와 앞뒤 공백은 무시
    situation: 코드가 틀리거나 만료됨
    invalid: 적용하지 않고 입력한 내용을 유지한 채 쓸 수 없는 코드라고 안내한다
  - field: 카드 번호
    words: 카드 번호, 카드 정보
    entry: 숫자 키패드로 입력
    accepted: 검증 숫자가 맞는 13자리 이상 19자리 이하 숫자
    situation: 카드 번호가 잘못됨
    invalid: 결제하지 않고 입력란 옆에 번호를 다시 확인하도록 안내한다
  - field: 금액
    words: 금액, 가격, 예산
    entry: 숫자 키패드로 입력
    accepted: 1원 이상의 정수
    situation: 금액이 비어 있거나 숫자가 아님
    invalid: 저장하지 않고 입력란 옆에 허용 범위를 표시한다
  - field: 수량
    words: 수량
    entry: 직접 입력 또는 증감 버튼
    accepted: 1 이상 99 이하의 정수
    situation: 수량이 잘못됨
    invalid: 이전 수량을 유지하고 허용 범위를 표시한다
  - field: 날짜
    words: 날짜, 생년월일, 생일
    entry: 달력에서 선택 또는 직접 입력
    accepted: 달력에 실제로 있는 날짜
    situation: 날짜가 잘못됨
    invalid: 저장하지 않고 입력란 옆에 올바른 형식을 안내한다
  - field: 이름
    words: 이름, 닉네임, 제목, 별칭
    entry: 직접 입력
    accepted: 1자 이상 100자 이하, 앞뒤 공백은 제거
    situation: 이름이 비어 있거나 100자를 넘음
    invalid: 입력한 내용을 유지하고 입력란 옆에 허용 길이를 표시한다
  - field: 검색어
    words: 검색어, 키워드
    entry: 직접 입력 또는 붙여넣기
    accepted: 1자 이상 100자 이하
    situation: 검색어가 비어 있거나 100자를 넘음
    invalid: 검색하지 않고 허용 길이를 안내한다
  - field: 내용
    words: 메시지, 댓글, 메모, 리뷰, 후기, 사유, 설명
    entry: 직접 입력 또는 붙여넣기
    accepted: 1자 이상 500자 이하
    situation: 입력한 내용이 비어 있거나 500자를 넘음
    invalid: 입력한 내용을 유지하고 입력란 옆에 허용 길이를 표시한다
  - field: 링크
    words: 링크, url, 웹 주소
    entry: 직접 입력 또는 붙여넣기
    accepted: http 또는 https 주소 1개, 2,000자 이하
    situation: 링크 형식이 잘못됨
    invalid: 입력한 내용을 유지하고 입력란 옆에 예시 링크를 표시한다
# 어느 제품에서나 같은 대상을 가리키는 말만 둔다. 삭제와 보관처럼 비슷하기만 한 말은 오탐이 된다.
synonyms:
  - 장바구니, 카트, 바구니, 쇼핑백
  - 로그인, 로그온, 사인인
  - 비밀번호, 패스워드
  - 쿠폰, 할인권, 바우처
  - 찜 목록, 위시리스트, 관심 상품
  - 판매자, 셀러, 입점사
  - 사용자, 이용자, 유저
  - 배송지, 수령지, 배달 주소
  - 배송비, 배송료, 택배비
  - 적립금, 마일리지
  - 리뷰, 후기, 상품평
  - 댓글, 코멘트, 덧글
  - 닉네임, 별명
  - 인증번호, 인증 코드, 확인 코드
  - 휴대폰, 핸드폰, 휴대전화
  - 프로필 사진, 프로필 이미지, 아바타
  - 품절, 매진
  - 고객센터, 고객지원센터, 헬프센터
  - 다운로드, 내려받기
# 한국어 제목에서 영문 파일 이름을 만들 때 쓴다. 빈 값은 이름에서 뺀다.
glossary:
  {
    결제: payment,
    코드: code,
    적용: apply,
    시간대: slot,
    지정: choice,
    선택: choice,
    수업: class,
    대기: waitlist,
    명단: list,

    간편: quick,
    카드: card,
    저장된: saved,
    저장: save,
    환불: refund,
    부분: partial,
    취소: cancel,
    주문: order,
    재주문: reorder,
    장바구니: cart,
    쿠폰: coupon,
    할인: discount,
    포인트: points,
    적립: earn,
    적립금: credit,
    배송: delivery,
    배송지: address,
    배송비: shipping-fee,
    주소: address,
    조회: lookup,
    추적: tracking,
    반품: return,
    교환: exchange,
    상품: product,
    재고: stock,
    재입고: restock,
    품절: sold-out,
    가격: price,
    선물: gift,
    영수증: receipt,
    내역: history,
    이력: history,
    로그인: sign-in,
    로그아웃: sign-out,
    회원가입: sign-up,
    가입: sign-up,
    회원: member,
    비회원: guest,
    탈퇴: withdrawal,
    계정: account,
    비밀번호: password,
    재설정: reset,
    인증: verification,
    소셜: social,
    프로필: profile,
    사진: photo,
    이미지: image,
    이메일: email,
    문자: sms,
    푸시: push,
    알림: notification,
    공지: notice,
    공지사항: notice,
    설정: settings,
    검색: search,
    검색어: search-terms,
    최근: recent,
    필터: filter,
    정렬: sort,
    목록: list,
    추천: recommendation,
    찜: wishlist,
    즐겨찾기: favourites,
    리뷰: review,
    후기: review,
    댓글: comment,
    신고: report,
    차단: block,
    문의: inquiry,
    채팅: chat,
    메시지: message,
    파일: file,
    첨부: attachment,
    업로드: upload,
    다운로드: download,
    내보내기: export,
    가져오기: import,
    공유: share,
    초대: invite,
    권한: permission,
    링크: link,
    삭제: delete,
    복구: restore,
    휴지통: trash,
    예약: booking,
    일정: schedule,
    구독: subscription,
    해지: cancel,
    정기: recurring,
    요금제: plan,
    자동: auto,
    일괄: bulk,
    변경: change,
    수정: edit,
    등록: register,
    신청: request,
    승인: approval,
    관리: management,
    보관: hold,
    유지: hold,
    시간: time,
    기간: period,
    제한: limit,
    만료: expiry,
    연장: extension,
    충전: top-up,
    지갑: wallet,
    송금: transfer,
    정산: settlement,
    통계: statistics,
    보고서: report,
    대시보드: dashboard,
    다크: dark,
    모드: mode,
    언어: language,
    수단: method,
    팀: team,
    친구: friend,
    문서: document,
    게시글: post,
    임시: draft,
    기능: "",
    추가: "",
    개선: "",
    지원: "",
  }
